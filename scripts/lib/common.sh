# shellcheck shell=bash
# Paths and helpers for every script. Sourced; leaves the shell in the project's root.

set -euo pipefail

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cd "$ROOT"
export FLOWPAINT_CACHE=${FLOWPAINT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/flowpaint}
mkdir -p "$FLOWPAINT_CACHE"

say() { printf '== %s\n' "$*" >&2; }
die() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}
have() { command -v "$1" >/dev/null 2>&1; }
sha256() { if have sha256sum; then sha256sum "$@"; else shasum -a 256 "$@"; fi | cut -d ' ' -f 1; }

# The rows of a lock file, without its comments.
rows() { grep -v '^#' "$1"; }

# Runs a command and shows its output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1) || {
    printf '%s\n' "$output" >&2
    return 1
  }
}

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

install_packages() {
  have apt-get || die "Install what Debian calls $*, then run this again."
  say "Installing $*"
  quietly as_root apt-get update
  quietly as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@"
}

# need COMMAND DEBIAN_PACKAGE: installs the package if the command is missing.
need() { have "$1" || install_packages "$2"; }

# Runs a command on all the C++ files.
for_cpp_files() { find src tests scripts \( -name '*.h' -o -name '*.cpp' \) -exec "$@" {} +; }
