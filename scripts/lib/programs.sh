# shellcheck shell=bash
# Installs the programs of scripts/programs.txt on Debian and Ubuntu, and names them elsewhere.

if [ -z "${FLOWPAINT_SYSTEM:-}" ]; then
  case $(grep -s -E '^ID(_LIKE)?=' /etc/os-release || true) in
  *ubuntu*) FLOWPAINT_SYSTEM=ubuntu ;;
  *debian*) FLOWPAINT_SYSTEM=debian ;;
  *) FLOWPAINT_SYSTEM=other ;;
  esac
fi

as_root() {
  if [ "$(id -u)" = 0 ]; then
    "$@"
  else
    have sudo || die "This needs root, and there is no sudo: $*"
    sudo "$@"
  fi
}

# Of a command, or of a font by a pattern that starts with a colon.
is_installed() {
  if [[ $1 = :* ]]; then [ -n "$(fc-list "$1" 2>/dev/null)" ]; else have "$1"; fi
}

# missing command|apt|homebrew JOB...: that column of the jobs' programs that are not installed, a word a line.
missing() {
  local column=$1 job command apt homebrew
  shift
  # shellcheck disable=SC2034 # Read through $column.
  while read -r job command apt homebrew; do
    if [[ " $* " = *" $job "* ]] && ! is_installed "$command"; then echo "${!column}"; fi
  done < <(rows scripts/programs.txt) | tr , '\n' | awk '$0 != "-" && !seen[$0]++'
}

apt_install() {
  say "Installing $*"
  quietly as_root apt-get update
  quietly as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@"
}

# need JOB...: stops unless all the jobs' programs are there or can be installed.
need() {
  local commands packages
  commands=$(missing command "$@" | xargs)
  [ -n "$commands" ] || return 0
  if [ "$FLOWPAINT_SYSTEM" != other ]; then
    read -r -a packages <<<"$(missing apt "$@" | xargs)"
    apt_install "${packages[@]}"
  elif [ "$(uname -s)" = Darwin ]; then
    die "Install $commands, then run this again. With Homebrew: brew install $(missing homebrew "$@" | xargs)"
  else
    die "Install $commands, then run this again. Debian has them in: $(missing apt "$@" | xargs)"
  fi
}

# want JOB...: installs those of the jobs' programs that apt offers.
want() {
  local package offered=()
  [ "$FLOWPAINT_SYSTEM" != other ] && [ -n "$(missing apt "$@")" ] || return 0
  # A new container has no lists of packages yet.
  [ -n "$(apt-cache madison bash)" ] || quietly as_root apt-get update
  for package in $(missing apt "$@"); do
    [ -z "$(apt-cache madison "$package")" ] || offered+=("$package")
  done
  [ "${#offered[@]}" = 0 ] || apt_install "${offered[@]}"
}
