# shellcheck shell=bash
# Sourced by every script: moves to the project's root and defines one `need_*` function a tool.
# Each finds its tool or installs it, and is quick when there is nothing to do.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit 1

trunk_version=0.21.14
bindgen_version=0.2.129 # the same as the crate in Cargo.toml
cache=${PARETOUR_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/paretour}
export PATH="$PWD/node_modules/.bin:$PATH:$cache/bin"

say() { printf '==> %s\n' "$*" >&2; }
fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}
have() { command -v "$1" >/dev/null 2>&1; }
can_apt() { have apt-get && [ "$(id -u)" = 0 ]; }

apt_install() {
  say "Installing Debian packages: $*"
  apt-get update -qq >&2 &&
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

has_wasm_target() {
  local libdir
  libdir=$(rustc --print target-libdir --target wasm32-unknown-unknown 2>/dev/null) &&
    compgen -G "$libdir/libstd-*" >/dev/null
}

need_rust() {
  have cargo || fail "Rust is missing. Install it from https://rustup.rs and run this again."
  has_wasm_target && return
  local fallback=/usr/local/lib/debian-wasm-toolchain/bin
  if [ -x "$fallback/rustc" ] && PATH="$fallback:$PATH" has_wasm_target; then
    export PATH="$fallback:$PATH"
    return
  fi
  say "Adding Rust's wasm32 target"
  local limit=()
  have timeout && limit=(timeout 120)
  ${limit[@]+"${limit[@]}"} rustup target add wasm32-unknown-unknown >&2 && has_wasm_target && return
  can_apt || fail "rustup could not add wasm32-unknown-unknown. Check the network and run this again."
  say "rustup could not download it; building it from Debian's packages (about two minutes)"
  fallback=$(scripts/lib/debian-wasm-toolchain) || fail "Debian's toolchain could not be set up."
  export PATH="$fallback:$PATH"
}

# cargo_tool COMMAND VERSION CARGO-INSTALL-ARGUMENTS...
cargo_tool() {
  local command=$1 version=$2
  shift 2
  [[ $("$command" --version 2>/dev/null) == *" $version"* ]] && return
  if [[ $("$cache/bin/$command" --version 2>/dev/null) != *" $version"* ]]; then
    say "Compiling $command $version into $cache (once; a few minutes)"
    CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_TARGET_DIR="$cache/build" \
      cargo install --quiet --locked --force --root "$cache" "$@" || fail "$command did not compile."
  fi
  export PATH="$cache/bin:$PATH"
}

need_node_packages() {
  have npm || fail "Node is missing. Install version 20 or later from https://nodejs.org and run this again."
  cmp -s package-lock.json node_modules/.installed-from && return
  say "Installing the npm packages (wasm-opt, linters, browser drivers)"
  npm ci --no-audit --no-fund --loglevel=error >&2 || fail "npm could not install the packages."
  cp package-lock.json node_modules/.installed-from
}

need_build_tools() {
  need_rust
  need_node_packages
  cargo_tool wasm-bindgen $bindgen_version "wasm-bindgen-cli@$bindgen_version" --bin wasm-bindgen
  cargo_tool trunk $trunk_version "trunk@$trunk_version" --no-default-features
}

# first_found COMMAND...: prints the path of the first that exists.
first_found() {
  local name
  for name in "$@"; do command -v "$name" 2>/dev/null && return; done
  return 1
}

# Sets PARETOUR_CHROMIUM, or leaves it empty when Playwright's own browser is to be used.
need_chromium() {
  export PARETOUR_CHROMIUM=${PARETOUR_CHROMIUM:-$(first_found chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" || true)}
  [ -n "$PARETOUR_CHROMIUM" ] && return
  if can_apt && apt_install chromium fonts-inter && have chromium; then
    PARETOUR_CHROMIUM=$(command -v chromium)
  else
    say "Fetching Playwright's Chromium"
    playwright install chromium || fail "No browser found. Install Chromium, or name one in PARETOUR_CHROMIUM."
  fi
}

# Sets PARETOUR_FIREFOX.
need_firefox() {
  export PARETOUR_FIREFOX=${PARETOUR_FIREFOX:-$(first_found firefox firefox-esr \
    /Applications/Firefox.app/Contents/MacOS/firefox || true)}
  [ -n "$PARETOUR_FIREFOX" ] && return
  if can_apt && apt_install firefox-esr; then
    PARETOUR_FIREFOX=$(command -v firefox-esr)
  else
    say "Fetching Firefox into $cache"
    PARETOUR_FIREFOX=$(browsers install firefox@stable --path "$cache/browsers" --format '{{path}}') ||
      fail "No Firefox found. Install it, or name one in PARETOUR_FIREFOX."
  fi
}

need_shellcheck() {
  have shellcheck && return
  if can_apt; then apt_install shellcheck; else fail "shellcheck is missing: see https://www.shellcheck.net"; fi
}

# need_python NAME PACKAGE...: sets `python` to an environment in the cache that has the packages.
need_python() {
  local home=$cache/python-$1
  shift
  python=$home/bin/python
  [ "$(cat "$home/installed" 2>/dev/null)" = "$*" ] && return
  say "Installing Python packages into $home: $*"
  python3 -m venv "$home" 2>/dev/null || { can_apt && apt_install python3-venv && python3 -m venv "$home"; } ||
    fail "Python 3 with its venv module is missing."
  "$python" -m pip install --quiet "$@" >&2 || fail "pip could not install $*."
  echo "$*" >"$home/installed"
}
