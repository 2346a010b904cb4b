# shellcheck shell=bash
# Sourced by every script: moves to the project's root and defines one `need_*` function a tool.
# Each finds its tool or installs it, and is quick when there is nothing to do.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit 1
# shellcheck source=scripts/lib/steps.sh
source scripts/lib/steps.sh

oldest_node=20
trunk_version=0.21.14
# conda-forge's build of it for Linux on x86-64, and the SHA-256 of the program in that package.
trunk_build=hb23c6cf_0
trunk_sha256=1d22a028d80c43a4652565c59c848621ccf3ff4bc7c30f03a402d37fbcbe9068
bindgen_version=0.2.129 # the same as the crate in Cargo.toml
cache=${PARETOUR_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/paretour}
export PATH="$PWD/node_modules/.bin:$PATH:$cache/bin"

have() { command -v "$1" >/dev/null 2>&1; }
can_apt() { have apt-get && [ "$(id -u)" = 0 ]; }

# first_found COMMAND...: prints the path of the first that exists.
first_found() {
  local name
  for name in "$@"; do command -v "$name" 2>/dev/null && return; done
  return 1
}

apt_install() {
  attempt "Reading Debian's list of packages" apt-get update &&
    attempt "Installing Debian packages: $*" \
      env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@"
}

has_wasm_target() {
  local libdir
  libdir=$(rustc --print target-libdir --target wasm32-unknown-unknown 2>/dev/null) &&
    compgen -G "$libdir/libstd-*" >/dev/null
}

need_linker() {
  have cc && return
  can_apt && apt_install build-essential && return
  fail "Install a C compiler (build-essential on Debian, xcode-select --install on a Mac), then run this again."
}

need_wasm_target() {
  has_wasm_target && return
  local fallback=/usr/local/lib/debian-wasm-toolchain/bin
  if [ -x "$fallback/rustc" ] && PATH="$fallback:$PATH" has_wasm_target; then
    export PATH="$fallback:$PATH"
    return
  fi
  local limit=()
  have timeout && limit=(timeout 300)
  attempt "Adding Rust's wasm32 target" ${limit[@]+"${limit[@]}"} rustup target add wasm32-unknown-unknown &&
    has_wasm_target && return
  local advice="Check the network, run 'rustup target add wasm32-unknown-unknown', then run this again."
  can_apt || fail "$advice"
  attempt "Building the wasm32 target from Debian's packages instead (about two minutes)" \
    scripts/lib/debian-wasm-toolchain || fail "$advice"
  export PATH="$fallback:$PATH"
}

need_recent_rust() {
  local oldest installed
  oldest=$(sed -n 's/^rust-version = "1\.\([0-9]*\)"/\1/p' Cargo.toml)
  installed=$(rustc --version | sed 's/^rustc 1\.\([0-9]*\).*/\1/')
  [ "$installed" -ge "$oldest" ] || fail "Paretour needs Rust 1.$oldest or later: run 'rustup update', then run this again."
}

# The crates for every target. Trunk runs cargo offline, so it can fetch none itself.
need_crates() {
  cargo fetch --locked --offline >/dev/null 2>&1 && return
  attempt "Fetching the crates" cargo fetch --locked || fail "Check that cargo can reach its registry, then run this again."
}

need_rust() {
  cargo --version >/dev/null 2>&1 || fail "Install Rust from https://rustup.rs, then run this again."
  need_linker
  need_wasm_target
  need_recent_rust
  need_crates
}

# is_version COMMAND VERSION
is_version() { [[ "$("$1" --version 2>/dev/null) " == *" $2 "* ]]; }

# has_tool COMMAND VERSION: whether that version is on PATH, or can be put there from the cache.
has_tool() {
  is_version "$1" "$2" && return
  is_version "$cache/bin/$1" "$2" || return 1
  export PATH="$cache/bin:$PATH"
}

# compile_tool COMMAND VERSION CRATE: without optimisation or default features, which would take several times as long.
compile_tool() {
  local command=$1 version=$2 crate=$3
  attempt "Compiling $command $version into $cache (once; a few minutes)" \
    env CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_TARGET_DIR="$cache/build" \
    cargo install --locked --force --root "$cache" --no-default-features --bin "$command" "$crate@$version" ||
    fail "Check the network and that $cache has 3 GB free, then run this again to finish compiling $command."
  export PATH="$cache/bin:$PATH"
}

# Puts conda-forge's Trunk into the cache, if this machine has a client for conda-forge and the program is the expected one.
fetch_trunk() {
  local client prefix=$cache/conda-trunk
  [ "$(uname -sm)" = "Linux x86_64" ] || return 1
  client=$(first_found micromamba mamba conda) || return 1
  rm -rf "$prefix"
  attempt "Fetching Trunk $trunk_version from conda-forge" "$client" create --yes --prefix "$prefix" \
    --override-channels --channel conda-forge --no-deps "trunk=$trunk_version=$trunk_build" || return 1
  if ! echo "$trunk_sha256  $prefix/bin/trunk" | sha256sum --check --status; then
    say "That Trunk has another checksum than expected, so it is not used"
    return 1
  fi
  mkdir -p "$cache/bin"
  cp -f "$prefix/bin/trunk" "$cache/bin/trunk"
  rm -rf "$prefix"
}

need_trunk() {
  has_tool trunk $trunk_version && return
  fetch_trunk && has_tool trunk $trunk_version && return
  compile_tool trunk $trunk_version trunk
}

need_wasm_bindgen() {
  has_tool wasm-bindgen $bindgen_version || compile_tool wasm-bindgen $bindgen_version wasm-bindgen-cli
}

need_node() {
  local installed
  installed=$(node --print 'parseInt(process.versions.node)' 2>/dev/null) || installed=0
  have npm && [ "$installed" -ge $oldest_node ] && return
  fail "Install Node $oldest_node or later from https://nodejs.org, then run this again."
}

need_node_packages() {
  need_node
  cmp -s package-lock.json node_modules/.installed-from && return
  # npm would follow a link to another checkout's packages, and delete those.
  [ ! -L node_modules ] || rm node_modules
  attempt "Installing the npm packages (wasm-opt, linters, browser drivers)" npm ci --include=dev --no-audit --no-fund ||
    fail "Check that npm can reach its registry, then run this again."
  cp package-lock.json node_modules/.installed-from
}

need_quick_build_tools() {
  need_node
  need_rust
  need_node_packages
  need_wasm_bindgen
}

need_build_tools() {
  need_quick_build_tools
  need_trunk
}

# Sets PARETOUR_CHROMIUM, or leaves it empty when Playwright's own browser is to be used.
need_chromium() {
  export PARETOUR_CHROMIUM=${PARETOUR_CHROMIUM:-$(first_found chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" || true)}
  [ -n "$PARETOUR_CHROMIUM" ] && return
  if can_apt && apt_install chromium fonts-inter && have chromium; then
    PARETOUR_CHROMIUM=$(command -v chromium)
  else
    attempt "Fetching Playwright's Chromium" playwright install chromium ||
      fail "Install Chromium, or name one in PARETOUR_CHROMIUM, then run this again."
  fi
}

# is_snap PATH: whether it is a snap, or the script with which Ubuntu starts one.
is_snap() {
  [[ $1 == /snap/* || $(readlink "$1") == */snap ]] && return
  [ "$(head -c 2 "$1")" = '#!' ] && grep -q /snap/bin/ "$1"
}

# Prints the path of an installed Firefox. A snap is passed over: it cannot read the profile that a driver makes for it.
installed_firefox() {
  local name path
  for name in firefox firefox-esr /Applications/Firefox.app/Contents/MacOS/firefox; do
    path=$(command -v "$name") || continue
    is_snap "$path" && continue
    echo "$path"
    return
  done
  return 1
}

# Sets PARETOUR_FIREFOX.
need_firefox() {
  export PARETOUR_FIREFOX=${PARETOUR_FIREFOX:-$(installed_firefox || true)}
  [ -n "$PARETOUR_FIREFOX" ] && return
  # Debian has this package. Ubuntu has only the snap, and so gets Mozilla's own build.
  if can_apt && apt_install firefox-esr && installed_firefox >/dev/null; then
    PARETOUR_FIREFOX=$(installed_firefox)
  else
    local fetch=(browsers install firefox@stable --path "$cache/browsers" --format '{{path}}')
    attempt "Fetching Firefox into $cache" "${fetch[@]}" ||
      fail "Install Firefox, or name one in PARETOUR_FIREFOX, then run this again."
    # It is there now, so this only prints its path.
    PARETOUR_FIREFOX=$("${fetch[@]}")
  fi
}

need_shellcheck() {
  have shellcheck && return
  can_apt && apt_install shellcheck && return
  fail "Install shellcheck from https://www.shellcheck.net, then run this again."
}

# need_python NAME PACKAGE...: sets `python` to an environment in the cache that has the packages.
need_python() {
  local home=$cache/python-$1
  shift
  python=$home/bin/python
  [ "$(cat "$home/installed" 2>/dev/null)" = "$*" ] && return
  python3 -m venv "$home" 2>/dev/null || { can_apt && apt_install python3-venv && python3 -m venv "$home"; } ||
    fail "Install Python 3 with its venv module, then run this again."
  attempt "Installing Python packages into $home: $*" "$python" -m pip install "$@" ||
    fail "Check that pip can reach its registry, then run this again."
  echo "$*" >"$home/installed"
}

need_linters() {
  need_rust
  need_node_packages
  need_shellcheck
  need_python lint ruff==0.12.0 mypy==1.16.1 numpy==2.2.6 check-jsonschema==0.40.0
}
