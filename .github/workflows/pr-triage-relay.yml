# A fork's events get a read-only token. This run's end starts PR triage with one that can write.
name: PR triage relay
on:
  pull_request_review:
permissions: {}
jobs:
  relay:
    if: github.event.pull_request.head.repo.full_name != github.repository
    runs-on: ubuntu-latest
    steps:
      - run: 'true'
