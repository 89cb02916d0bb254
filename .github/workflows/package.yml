name: package

on:
  push:
    branches: [main]
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Build the package with its own Java
        run: mvn -B --no-transfer-progress -Pstandalone -Dquick -DskipTests package
      - name: Run commands and a plugin from it
        working-directory: application/target/standalone
        run: |
          export JAVA_HOME=nowhere
          winnow=winnow/bin/winnow
          [ "$RUNNER_OS" != Windows ] || winnow=$winnow.cmd
          $winnow simulate -o eeg.vhdr
          $winnow plugins install ica
          $winnow clean eeg.vhdr --method ica -o clean.vhdr
      - uses: actions/upload-artifact@v4
        with:
          name: winnow-${{ matrix.os }}
          if-no-files-found: error
          path: |
            application/target/winnow-*-*-*.tar.gz
            application/target/winnow-*-windows-*.zip
