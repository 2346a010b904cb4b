name: Prepare
description: Installs Node, and restores the crates, the tools and earlier builds.
runs:
  using: composite
  steps:
    - uses: actions/setup-node@v6
      with:
        node-version: 22
        cache: npm
    - name: Restore Trunk, wasm-bindgen and the Python linters
      uses: actions/cache@v5
      with:
        path: |
          ~/.cache/paretour/bin
          ~/.cache/paretour/python-lint
        key: tools-${{ runner.os }}-${{ github.job }}-${{ hashFiles('scripts/lib/tools.sh') }}
    - name: Restore the crates and their builds
      uses: actions/cache@v5
      with:
        path: |
          ~/.cargo/registry
          target
        key: cargo-${{ runner.os }}-${{ github.job }}-${{ hashFiles('Cargo.lock', 'Cargo.toml') }}
        restore-keys: cargo-${{ runner.os }}-${{ github.job }}-
