# shellcheck shell=bash
# Puts Emscripten, Node and the other tools on PATH, installing them into the cache if need be.

EMSCRIPTEN_VERSION=$(rows scripts/tools.lock | awk '$1 == "emscripten" { print $2 }')
CMAKE_VERSION=$(sed -n -E 's/^cmake_minimum_required.VERSION ([0-9.]+).*/\1/p' CMakeLists.txt)
NODE_VERSION=22.12
# This release of the installer adds Node 22.16 to any Emscripten.
EMSDK_VERSION=4.0.10
EMSDK_FOLDER=$FLOWPAINT_CACHE/emsdk-$EMSDK_VERSION-$EMSCRIPTEN_VERSION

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

# Succeeds if the installer, or an earlier run, has put the tools there.
install_conda_tools() {
  local prefix=$1 installer specs
  [ ! -e "$prefix/.complete" ] || return 0
  installer=$(type -P micromamba mamba conda | sed -n 1p)
  [ -n "$installer" ] && [ ! -e "$EMSDK_FOLDER/.complete" ] || return 1
  say "Installing the build tools with $installer"
  rm -rf "$prefix"
  read -r -a specs <<<"$(conda_specs | tr '\n' ' ')"
  if ! quietly "$installer" create -y -p "$prefix" --override-channels -c conda-forge "${specs[@]}"; then
    say "conda-forge did not give the build tools for $(uname -sm), so they come from elsewhere"
    return 1
  fi
  verify_conda_packages "$prefix"
  touch "$prefix/.complete"
}

use_emsdk() {
  if [ ! -e "$EMSDK_FOLDER/.complete" ]; then
    say "Installing Emscripten $EMSCRIPTEN_VERSION and Node with emsdk"
    rm -rf "$EMSDK_FOLDER"
    quietly git clone --depth 1 --branch "$EMSDK_VERSION" https://github.com/emscripten-core/emsdk "$EMSDK_FOLDER"
    quietly "$EMSDK_FOLDER/emsdk" install "$EMSCRIPTEN_VERSION"
    quietly "$EMSDK_FOLDER/emsdk" activate "$EMSCRIPTEN_VERSION"
    touch "$EMSDK_FOLDER/.complete"
  fi
  # Not upstream/bin: emcc finds its own clang there, which cannot make the native build.
  local node=("$EMSDK_FOLDER"/node/*/bin)
  export PATH=$EMSDK_FOLDER/upstream/emscripten:${node[0]}:$PATH EM_CONFIG=$EMSDK_FOLDER/.emscripten
}

# at_least VERSION COMMAND...: whether the first version that the command prints is this one or later.
at_least() {
  local least=$1
  shift
  "$@" 2>/dev/null | awk -v least="$least" '!found && match($0, /[0-9]+([.][0-9]+)?/) {
    split(substr($0, RSTART, RLENGTH), is, "."); split(least, want, "."); found = 1
    fits = is[1] * 1000 + is[2] >= want[1] * 1000 + want[2]
  } END { exit !fits }'
}

has_compilers() {
  [ "$(emcc -dumpversion 2>/dev/null)" = "$EMSCRIPTEN_VERSION" ] && at_least "$NODE_VERSION" node --version && have npm
}

use_native_compiler() {
  local compiler=${CXX:-c++} macros
  # A Mac has a c++ that only offers to install one.
  macros=$("$compiler" -dM -E -x c++ /dev/null 2>&1) ||
    die "$compiler does not work. On a Mac, run xcode-select --install."
  if [[ $macros != *__clang__* ]] && ! at_least 12 "$compiler" -dumpversion; then
    need gcc-12
    export CC=gcc-12 CXX=g++-12
  fi
}

# use_tools JOB...: Emscripten and Node come from PATH if both suit, else from conda-forge, else from emsdk.
use_tools() {
  local prefix
  prefix=$FLOWPAINT_CACHE/tools-$(rows scripts/tools.lock | sha256 | cut -c 1-12)
  if has_compilers; then
    need "$@"
  elif install_conda_tools "$prefix"; then
    export PATH=$prefix/bin:$PATH
    need "$@"
  else
    need emsdk "$@"
    use_emsdk
  fi
  at_least "$CMAKE_VERSION" cmake --version || die "Install CMake $CMAKE_VERSION or later, then run this again."
  [[ " $* " != *" native "* ]] || use_native_compiler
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

absent_browsers() { node scripts/lib/browser.mjs; }

# use_browsers NAME...: installs those of chromium, firefox and webkit that this system can. Follows set_up.
use_browsers() {
  local name absent=()
  for name in $(absent_browsers); do
    [[ " $* " != *" $name "* ]] || absent+=("$name")
  done
  [ "${#absent[@]}" != 0 ] || return 0
  case $FLOWPAINT_SYSTEM in
  debian) need "${absent[@]}" ;;
  ubuntu) # Its Chromium and Firefox are snaps, which apt cannot install everywhere.
    [[ ${absent[*]} != *webkit* ]] || want webkit
    [[ ${absent[*]} != *chromium* ]] || playwright install --with-deps --no-shell chromium || true
    ;;
  esac
}

need_chromium() {
  use_browsers chromium
  [[ $(absent_browsers) != *chromium* ]] || die "Install Chrome or Chromium, then run this again."
}
