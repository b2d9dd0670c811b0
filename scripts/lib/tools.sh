# shellcheck shell=bash
# Puts Emscripten, CMake, Node and the linters on PATH, installing them into the cache if need be.

conda_specs() {
  rows scripts/tools.lock | while read -r name version build _; do
    if [ "$(uname -sm)" = "Linux x86_64" ]; then echo "$name=$version=$build"; else echo "$name=$version"; fi
  done
}

# The installer checks each download against the checksum that it records; this checks that record against ours.
verify_conda_packages() {
  [ "$(uname -sm)" = "Linux x86_64" ] || return 0
  local name version build sum
  while read -r name version build sum; do
    grep -q "\"$sum\"" "$1/conda-meta/$name-$version-$build.json" ||
      die "$name $version does not have the checksum in scripts/tools.lock."
  done < <(rows scripts/tools.lock)
}

use_conda_tools() {
  local installer=$1 prefix specs
  prefix=$FLOWPAINT_CACHE/tools-$(rows scripts/tools.lock | sha256 | cut -c 1-12)
  if [ ! -e "$prefix/.complete" ]; then
    say "Installing the build tools with $installer"
    rm -rf "$prefix"
    read -r -a specs <<<"$(conda_specs | tr '\n' ' ')"
    quietly "$installer" create -y -p "$prefix" --override-channels -c conda-forge "${specs[@]}"
    verify_conda_packages "$prefix"
    touch "$prefix/.complete"
  fi
  export PATH=$prefix/bin:$PATH
}

use_emsdk() {
  local sdk=$FLOWPAINT_CACHE/emsdk-$1
  if [ ! -e "$sdk/.complete" ]; then
    say "Installing Emscripten $1 with emsdk"
    need git git
    rm -rf "$sdk"
    quietly git clone --depth 1 --branch "$1" https://github.com/emscripten-core/emsdk "$sdk"
    quietly "$sdk/emsdk" install "$1"
    quietly "$sdk/emsdk" activate "$1"
    touch "$sdk/.complete"
  fi
  export PATH=$sdk/upstream/emscripten:$PATH
}

# Uses the tools on PATH if they include the pinned Emscripten and all the others; else conda-forge; else emsdk.
use_tools() {
  local version installer has_emcc=false
  version=$(rows scripts/tools.lock | awk '$1 == "emscripten" { print $2 }')
  if have emcc && [ "$(emcc -dumpversion)" = "$version" ]; then has_emcc=true; fi
  if ! { $has_emcc && type cmake ninja npm clang-tidy clang-format actionlint shellcheck >/dev/null 2>&1; }; then
    installer=$(type -P micromamba mamba conda | head -n 1 || true)
    if [ -n "$installer" ]; then
      use_conda_tools "$installer"
    elif ! $has_emcc; then
      use_emsdk "$version"
    fi
  fi
  need c++ g++
  need cmake cmake
  need ninja ninja-build
  need npm npm
  need xz xz-utils
  # Paths relative to the checkout let a second clone reuse the first one's objects.
  export CCACHE_DIR=$FLOWPAINT_CACHE/ccache CCACHE_BASEDIR=$ROOT CCACHE_NOHASHDIR=1
}

use_npm_packages() {
  local sum
  sum=$(sha256 package-lock.json)
  if [ "$(cat node_modules/.lock-sum 2>/dev/null)" != "$sum" ]; then
    say "Installing npm packages"
    quietly npm ci --ignore-scripts
    echo "$sum" >node_modules/.lock-sum
  fi
  export PATH=$ROOT/node_modules/.bin:$PATH
}

use_chromium() {
  have chromium || have chromium-browser || have google-chrome || need chromium chromium
}

use_readers() {
  local missing=() command package
  while read -r command package; do type -P "$command" >/dev/null || missing+=("$package"); done < <(rows tests/programs.txt)
  [ "${#missing[@]}" = 0 ] || install_packages "${missing[@]}"
}
