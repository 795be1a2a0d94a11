name: CI

on:
  push:
  pull_request:
  # Nothing is pinned, so a monthly run shows when a library has moved under the course.
  schedule:
    - cron: "17 5 1 * *"

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        python: ["3.11", "3"] # the oldest supported and the newest released
    # These images are Debian, where apt has a real Chromium. Ubuntu's is a snap.
    container:
      image: python:${{ matrix.python }}
      options: --init
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/run
