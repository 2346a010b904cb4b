name: Checks

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
        with:
          # The checks clone this checkout, and cargo cannot install from a shallow one.
          fetch-depth: 0
          persist-credentials: false
      - uses: ./.github/actions/prepare
      - name: Install the font that the layout tests measure
        run: sudo apt-get update && sudo apt-get install -y fonts-inter
      - name: Fetch Mozilla's own Firefox, since drivers cannot always start Ubuntu's snap
        run: |
          npm ci --include=dev --no-audit --no-fund
          firefox=$(node_modules/.bin/browsers install firefox@stable --path "$RUNNER_TEMP/browsers" --format '{{path}}')
          echo "PARETOUR_FIREFOX=$firefox" >>"$GITHUB_ENV"
      - run: .ci/run
