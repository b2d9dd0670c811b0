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
have() { type -P "$1" >/dev/null; }
sha256() { if have sha256sum; then sha256sum "$@"; else shasum -a 256 "$@"; fi | cut -d ' ' -f 1; }

# The rows of a table, without its comments.
rows() { grep '^[^#]' "$1"; }

# Runs a command and shows its output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1) || {
    printf '%s\n' "$output" >&2
    return 1
  }
}

# Runs a command on all the C++ files.
for_cpp_files() { find src tests scripts \( -name '*.h' -o -name '*.cpp' \) -exec "$@" {} +; }
