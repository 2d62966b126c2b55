// What people write on a pull request that asks nothing of its author.
import { phrases } from '../phrases.ts';

const GOOD = `(good|great|fine|ok|correct|right|reasonable|sensible|solid|awesome|amazing|
  excellent|fantastic|perfect|nice|neat|cool|clean|sane|lovely|brilliant|clever|beautiful|
  wonderful|elegant|impressive|useful|helpful|better|cleaner|clearer|nicer)`;
const VERY = `[really|very|so|all|pretty|much|super|mostly|generally|overall|totally|basically]`;

/** A verdict in favour. Beside one, a plain statement is the reviewer's account of their review. */
export const APPROVALS = phrases(`
  lgtm*, sgtm, ^ lg $, ack SHA, utack, reack
  ^ [concept|approach|code review|review|tested|untested|light|post merge|cr|ut] [re] (ack|
    tack) !(is|should|message*)
  ^ (approved|approving|approve), i approve, ship it
  (look|looks|looking|looked|seems|seem|sounds) ${VERY} ${GOOD}
  all good, (fine|good|ok) (by|with|to|for) me, am (happy|fine|ok|good) with (this|it|that|the)
  works for me
  (good|ready|ok|safe) (to|for) (go|merge|merging|ship|land|be merged)
  (can|could) be merged, no (objection*|concerns|complaints|issues|blockers)
  no (further|more|other) (comments|concerns|feedback)
  (the|a) (right|correct|good) (approach|direction|fix|call), (is|are) correct $, happy with either
  ^ +1, nothing (to add|else|further|from me)
  没问题, 没有问题, 看起来不错, 問題ありません, 問題ない, 良さそう, よさそう, 좋습니다
`);

export const COURTESIES = phrases(`
  # Thanks and greetings
  thanks, thank you, thank u, cheers
  (^|really|much|greatly|i|we) (appreciate|appreciated) (it|this|you|your|the|$)
  kudos, congrat*, bravo, (you are|^) welcome, no (problem|worries), ^ np $
  ^ (hi|hello*|hey|greetings|good morning|dear) [there|all|team|folks|everyone|*] $
  ^ [best|kind] regards, sorry (for|about|to), ^ (sorry|apologies) ($|for)
  ^ (谢谢|感谢|多谢|辛苦了|赞) [你|您|了] $, ありがとう, お疲れ, 감사합니다
  ^ (спасибо|merci|danke|gracias|obrigado|obrigada|grazie) [beaucoup|schön] $
  # Praise
  ^ ${VERY} (${GOOD}|sweet|wow|yay|woohoo|hooray|finally|lol|haha*|interesting|agreed|indeed) [one|
    🙂|👍|🎉|🚀] $
  ^ til, did not know, sounds like a plan, take your time, i needed this, how (this|it) ever worked
  ^ ${VERY} [a|what a] ${GOOD} (work|job|stuff|catch|find|idea $|change|addition|improvement|
    cleanup|refactor|fix|progress|pr|contribution|solution|touch|feature|point|to see|to know|
    to get rid)
  (this|that|it|these|pr|change|work) (is|are|was) ${VERY} [a|an] ${GOOD} ($|now|work|stuff|
    improvement|change)
  well done, nicely done, ^ so ${GOOD}, ^ so simple
  (i|we) [really|do] (like|love) (this|it|that|the|how|these|what|where)
  ^ love (it|this|the), (glad|happy|excited) (to|that|this|you|we), looking forward, can not wait
  makes [perfect|total] sense !(to !(me)), ^ i agree ($|with NAME), ^ (never mind|nevermind|nvm) $
  let me know if you (need|have), ^ (i see|got it|understood|noted|fair enough)
`);

/** About who reviews, merges or reruns what, and when. */
export const LOGISTICS = phrases(`
  # Calling on others
  ^ (cc|fyi|ping|pinging|bump|paging|tagging|adding) ($|NAME), ^ (cc|ptal), ptal
  (friendly|gentle) (ping|reminder|bump), ^ [NAME] [NAME] [NAME] NAME $
  (take|have|give|taking) [this|it] (a|another) [quick|second|final] (look|pass|review) ($|
    at (this|it) [pr] $|when|if|as|too|please|here|again|🙏|NAME)
  (please|you|someone|anyone) [please|also|help] (review|re review|approve|merge|sign off|weigh in|
    chime in) ($|this|it|as|when|again|here|the (pr|workflow*|run*)|please)
  (your|another|second|a) (review|approval|pair of eyes|opinion)
  (be|get) reviewed by, interested in reviewing, (want|care|like|time|chance|able) to [re] review
  (mind|up for) (reviewing|taking a), (^|any|your) thoughts NAME $, ^ NAME (thoughts|wdyt|fyi) $
  (wait|waiting) (for|on) (NAME|ci|others|another|a second)
  when you (get|have) (a|some) (chance|moment|time)
  any (update|updates|news|progress|eta), (when|can|could) … (be|get|this) (merged|released)
  what is the status, anything [else] blocking, move this forward, get this (in|merged), love to use
  (have|get|see) (this|it) (merged|land|released), to have merged
  # The writer's own plans
  ^ [i|we] (will|am going to|plan to|can) [try to|also|then|keep|continue] (review*|look|take a|
    have a|do a|merge|get back|test|give|approve|come back|finish|follow up|close|try (it|this))
  find [the|some] time to
  more (to follow|to come|later), (still|in the middle of|started|finished) reviewing
  in the middle of, let us (merge|ship|land|get this)
  ^ (merging|merged|landed|landing|closing|closed|reopening|reopened|rebased|reviewing) [this|it|
    this pr|this one] ($|now|as|in|for|since|because|then|to|via|with|due|on|manually|🎉|🚀)
  ^ (superseded|backported|cherry picked|released|deployed|enabling auto|auto merge)
  (to|for|from) the … milestone
  in favor of, in favour of, ^ duplicate of
  ^ (ref|refs|related|see also|fixes|closes) [to] ($|REF|LINK), ^ REF $
  ^ (this|this feature) would be ${VERY} ${GOOD} [👍|🙂|to have] $
  # Checks
  (failure|failures|failing|flake|test|tests|ci|error|errors) … (unrelated|not related|a flake|
    flaky $)
  unrelated (failure*|flake*)
  ignore … (failure*|ci|check*)
  (ci|runner*|vm|vms|github|actions|infra*) … (network issues|outage|is down|are down|hiccup*|
    acting up|flaky)
  (failing|fails|broken|red) on (main|master|trunk)
  (you|someone|anyone) [please] (rerun|re run|restart|retrigger|trigger|kick) (ci|the (ci|
    workflow*|job*))
  ^ (rerunning|re running|restarted|restarting|retriggered|retriggering|retest|recheck|rebuild) ($|
    ci|the|this|tests|please)
  ok to test, ^ [jenkins|bot] (test|retest) this please, ^ bors
  (ci|build|tests|checks) (is|are) [now|all] (green|passing|happy)
  (ci|tests|checks) [now] (pass|passes|passed)
`);

/** The writer tells what the change achieves, so a defect named is an old one. */
export const REPORTS = phrases(`
  (this|that|it|pr|change|fix|patch|branch|which) [also|correctly|indeed|now] (fixes|addresses|
    resolves|solves|should fix)
  correctly (handles|fixes|addresses)
  (without|before|reverting) (this|the) … (fix|patch|pr|change)
  no longer (crashes|fails|hangs|leaks|happens)
  (should|will) make … (easier|faster|simpler), speedup
  (works|working|worked|looks|behaves) (as expected|as intended|as described|fine|well|great|now|
    locally)
  (have|has) been (addressed|tackled|resolved|fixed)
`);

/** A plain statement with one of these is news of the project, unless it stands beside the code. */
export const PROJECT_NEWS = phrases(`
  ^ i (will|am going to) !(not|need|have to|block|object|hold|insist|say|admit|be honest)
  ^ i [have] [just|also] (opened|filed|pushed|asked|pinged|sent|posted|merged|rebased|re ran|reran|
    restarted|assigned|labeled|enabled|reached out|brought this up)
  (status|quick) update, for (the record|posterity|visibility)
  (opened|filed|created|raised) (REF|LINK|an issue|a pr|a follow up)
  (was|been|got) (opened|filed|closed|published|merged|released)
  (resolve|resolves|close|closes|blocked (on|by)|depends on|tracked in) REF
  (for|my|your|the|their|in|under) (review|reviews), be reviewed, reviewer*, maintainer*
  code owner*, the expert, deferring to
  (approved|ran|restarted|triggered) the … (workflow*|job*|ci), get ci, assign* (NAME|myself|to)
  (to|as) draft, (released|out|shipped) in
  meeting, mailing list, vacation, on holiday, out of office, ooo, ^ done, ^ back now, wrong button
  (hashes|results) match
`);

/** What an approver tried, or notes for other readers. A failure named here is no complaint. */
export const FOOTNOTES = phrases(`
  (tested|verified|checked|confirmed|confirm) that
  ^ (fwiw|for the record|for posterity|for reference), if anyone
`);

/** A statement that points at something in the change, which even an approver may want mended. */
export const OBSERVATIONS = phrases(`
  ^ (note that|there (is|are) (a|an|some|two))
  ^ (the|your) !(rest|change|changes|fix|diff|code|approach|implementation|pr|only|new|addition|
    result*)
`);

/** With one of these, an observation is in the change's favour. */
export const MERITS = phrases(`
  ${GOOD}, appropriate*, correctly, well, matches, match, pass, passes, passed, consistent
  identical, same, improves, faster, safe, expected
`);

/** After thanks or praise, these say what was good. */
export const COMPLIMENTS = phrases(`
  ^ [this|that|it|which] [is|looks|reads] ${VERY} [a lot|way|far] (${GOOD}|simpler|easier|helps|
    helped|more readable) !(to|if)
  ^ [this|that|it|which] [will|should] [really] (help|helps|save|saves|makes … (easier|clearer|
    simpler|nicer))
  learned something
`);

/** A review body that only points at its threads, which are findings themselves. */
export const POINTERS = phrases(`
  ^ [i|i have] [only|just] (left|added|made|have|leaving|requested|requesting|see|please see|
    with) [just] [a|my|the] [few|some|couple|couple of|several|one|two] [more|small|minor|inline|
    other] (comment|comments|notes|questions|suggestion|suggestions|thoughts|feedback|changes|nits|
    remarks) [inline|below|above|though] $
  ^ [only] [a] (few|some|couple|couple of|several) [more|small|minor|inline] (comments|notes|
    questions|suggestions|thoughts|nits|remarks|things) [inline|below] $
  ^ [see] [comments] (inline|below) $
`);

export const CONTRASTS = phrases(
  '^ (but|however|although|except|modulo|that said), 但是, 不过, ただし, ですが',
);

export const FIRST_PERSON = phrases(`
  ^ [apparently|actually|unfortunately] (i|was about|we have|we were|my|not|could not|did not|
    have not) !(think|believe|guess|feel|suspect|wonder|notice*|see|found|expect*|get|got|
    am getting|am seeing|can not|would)
`);
