name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    container: debian:12 # the kernel and ARM tests unpack Debian's packages
    timeout-minutes: 60
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends git ca-certificates maven openjdk-17-jdk
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        id: jdk25
        with:
          distribution: temurin
          java-version: 25
      - run: git config --global --add safe.directory '*' && .ci/run
        env:
          JAVA_HOME: /usr/lib/jvm/java-17-openjdk-amd64
          JDK25_HOME: ${{ steps.jdk25.outputs.path }}
