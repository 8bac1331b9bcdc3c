name: Test

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # As root on Debian, `npm test` installs Chromium and Firefox ESR by itself.
    container: node:20-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/run
        env:
          # Firefox refuses to run as root in the runner's home, which belongs to another user.
          HOME: /root
