# shellcheck shell=bash
# Fetches the libraries of scripts/sources.lock into the cache.

FLOWPAINT_SOURCES=$FLOWPAINT_CACHE/sources-$(rows scripts/sources.lock | sha256 | cut -c 1-12)
export FLOWPAINT_SOURCES

debian_mirror() {
  # shellcheck disable=SC2016 # apt expands this, not the shell.
  apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p
}

# Uses a private apt state, so the system's own settings stay as they are.
fetch_from_debian() {
  local work=$1 mirror folder package tarball sum
  [ -n "$(debian_mirror)" ] || quietly as_root apt-get update
  mirror=$(debian_mirror)
  [ -n "$mirror" ] || die "apt lists no Debian mirror. Set FLOWPAINT_UPSTREAM=1 to fetch from the upstream repositories."
  need tarballs
  mkdir -p "$work"/{parts,lists/partial,cache/archives/partial}
  echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" >"$work/parts/src.list"
  local apt=(apt-get -o Acquire::Retries=3 -o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts="$work/parts"
    -o Dir::State::Lists="$work/lists" -o Dir::Cache="$work/cache")
  quietly "${apt[@]}" update
  while read -r folder package tarball sum _; do
    (cd "$work" && quietly "${apt[@]}" source --download-only --tar-only "$package")
    [ "$(sha256 "$work/$tarball")" = "$sum" ] || die "$tarball does not have the checksum in scripts/sources.lock."
    mkdir -p "$FLOWPAINT_SOURCES/$folder"
    tar -xf "$work/$tarball" -C "$FLOWPAINT_SOURCES/$folder" --strip-components 1
  done < <(rows scripts/sources.lock)
}

fetch_from_upstream() {
  local folder repository tag
  need upstream
  while read -r folder _ _ _ repository tag; do
    quietly git init "$FLOWPAINT_SOURCES/$folder"
    quietly git -C "$FLOWPAINT_SOURCES/$folder" fetch --depth 1 "https://github.com/$repository" "$tag"
    quietly git -C "$FLOWPAINT_SOURCES/$folder" checkout FETCH_HEAD
  done < <(rows scripts/sources.lock)
}

use_sources() {
  [ -e "$FLOWPAINT_SOURCES/.complete" ] && return
  say "Fetching libraries"
  rm -rf "$FLOWPAINT_SOURCES"
  if [ -z "${FLOWPAINT_UPSTREAM:-}" ] && grep -qs '^ID=debian' /etc/os-release; then
    fetch_from_debian "$FLOWPAINT_SOURCES/apt"
    rm -rf "$FLOWPAINT_SOURCES/apt"
  else
    fetch_from_upstream
  fi
  touch "$FLOWPAINT_SOURCES/.complete"
}
