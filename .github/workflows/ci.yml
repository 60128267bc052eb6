name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: bash .ci/run
        env:
          # The browser that this runner's chromedriver is made for.
          COUETTE_BROWSER: google-chrome
  # Skia is native code, and each platform's package has its own. --figures fails if it cannot be loaded.
  report:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - name: Pack and install the tool
        run: bash .ci/install-tool . "$RUNNER_TEMP"
      - name: Write a report with its figures
        run: |
          "$RUNNER_TEMP/tool/couette" validate --only 3,13 --figures svg,png,pdf --name sample
          test "$(head -c 5 reports/sample.pdf)" = "%PDF-"
          ls reports/sample-figures/*.png
      # Each system finds, starts and ends a program in its own way.
      - name: Run the Python example
        run: |
          "$RUNNER_TEMP/tool/couette" validate --only 3,13 --no-report --program "python docs/examples/mixing_length.py"
