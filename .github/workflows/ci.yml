name: Test and publish

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    container: debian:bookworm
    timeout-minutes: 90
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git bzip2 xz-utils
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - uses: actions/cache@v4
        with:
          path: ~/.cache/flowpaint
          key: flowpaint-${{ hashFiles('scripts/*.lock') }}-${{ github.sha }}
          restore-keys: flowpaint-${{ hashFiles('scripts/*.lock') }}-
      - run: .ci/run
      - uses: actions/upload-pages-artifact@v3
        with:
          path: dist/web

  # The README's commands on a system as it comes: Emscripten and Node are from emsdk, and the libraries from upstream.
  without-conda:
    runs-on: ubuntu-latest
    container: ubuntu:22.04
    timeout-minutes: 120
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
      - run: scripts/test

  macos:
    runs-on: macos-latest
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
      - run: awk '$1 == "build" || $1 == "readers" { print $4 }' scripts/programs.txt | xargs brew install
      - run: /bin/bash scripts/test

  publish:
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
