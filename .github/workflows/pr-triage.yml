name: PR triage
on:
  pull_request:
    types: [opened, synchronize, reopened, closed, ready_for_review, review_requested]
  pull_request_review:
  pull_request_review_comment: { types: [edited, deleted] }
  issue_comment:
  workflow_run: { workflows: ['*'], types: [completed] }
permissions:
  actions: read
  checks: read
  contents: read
  issues: read
  statuses: read
  pull-requests: write
jobs:
  triage:
    # Not for comments on issues, and never after itself.
    if: >-
      (!github.event.issue || github.event.issue.pull_request) &&
      github.event.workflow_run.name != github.workflow
    runs-on: ubuntu-latest
    steps:
      # The default branch's build, never the pull request's. Other repositories need no checkout.
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - uses: ./
