export const HELP = `Says what still blocks a pull request, and who has to act.

Usage
  pr-triage [pr]                    Triage a number or URL; by default, this branch's
  pr-triage sweep [list]            Rank every open pull request, or a list like 2,6-9
  pr-triage diagnose [file]         Explain a saved log or standard input, offline
  pr-triage diff [pr]               Print the diff with old and new line numbers
  pr-triage reply <id>...           --body <text>, or --commit <sha> for a fix;
                                    --action answer|skip|defer|clarify|fixed, --resolve
  pr-triage resolve <id>...         Resolve threads
  pr-triage react <id>...           --reaction <name> (+1)
  pr-triage mark <mark> <id>...     done, skip, later or clear; --note <text>
  pr-triage respond [pr]            --responses <JSON or file>
  pr-triage fix [pr]                Apply suggestions, run a command, verify, push
  pr-triage annotate [pr]           Link the description to the diff, or post notes
  pr-triage takeover [pr]           Continue a stalled pull request in a new one

Output
  --json                            The report
  --brief                           The work order, for a person or a coding agent
  --help, --version

Every mode
  --pr <pr>  --repository <owner/name>  --mode <mode>  --dry-run
  --include-author  --review-bots <logins>  --ignore-authors <logins>  --ignore-bots
  --markers <marker=level>  --ignore-checks <globs>  --gate-checks <globs>

triage
  --comment [auto|always]           Post the overview, which the CLI otherwise never does
  --comment-key <key>  --fail-on <high|medium|low|checks|conflict>  --commit-status
  --verdict-label  --wait <10m>  --poll-interval <30s>  --settle <60s>
  --review-files <globs>  --auto-resolve  --request-review <bots>  --rerun-flaky

sweep
  --stale-days <90>  --stale-action <report|warn|close>  --close-days <14>
  --exempt-labels <labels>  --labels  --report-issue <title>  --update-branches
  --merge <never|low-risk>  --max-writes <100>

fix
  --fix-level <medium>  --no-apply-suggestions  --fix-command <command>
  --verify-command <command>  --max-attempts <3>

annotate, takeover
  --link-description  --notes <JSON or file>  --head-sha <sha>

The token comes from GH_TOKEN, GITHUB_TOKEN or \`gh auth token\`.
For Enterprise Server, set GITHUB_API_URL, and GITHUB_GRAPHQL_URL if it is unusual.`;
