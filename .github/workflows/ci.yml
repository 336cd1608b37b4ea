name: CI
on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    # .ci/run needs Debian and Node.js 20.
    container:
      image: node:20-bookworm
      options: --init --shm-size 1g
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - name: Install Java 17 and Maven
        run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends openjdk-17-jdk maven
      - id: java25
        uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - name: Run .ci/run on Java 17
        env:
          JAVA_HOME: /usr/lib/jvm/java-17-openjdk-amd64
          JAVA_25_HOME: ${{ steps.java25.outputs.path }}
        run: |
          git config --global --add safe.directory '*'
          PATH=$JAVA_HOME/bin:$PATH .ci/run

  action:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: ./
        with:
          paths: examples
      - run: ledscript report examples/hello.led >>"$GITHUB_STEP_SUMMARY"
