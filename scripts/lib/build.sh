# shellcheck shell=bash
# Set-up and the build steps that scripts/build, scripts/test and scripts/bench share.

# shellcheck source=scripts/lib/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"
source scripts/lib/programs.sh
source scripts/lib/tools.sh
source scripts/lib/sources.sh

# set_up JOB...: gets the tools, the libraries, and what scripts/programs.txt lists for these jobs.
set_up() {
  use_tools "$@"
  use_npm_packages
  use_sources
}

# build native|sanitized|fuzzing|wasm TARGET...
build() {
  local kind=$1 configure=(cmake) stamp
  shift
  say "Building $kind: $*"
  case $kind in
  native) configure+=(-DCMAKE_BUILD_TYPE=Release) ;;
  sanitized) configure+=(-DCMAKE_BUILD_TYPE=None -DFLOWPAINT_SANITIZE=ON) ;;
  fuzzing) configure+=(-DCMAKE_BUILD_TYPE=None -DFLOWPAINT_SANITIZE=ON -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++
    -DCMAKE_{C,CXX}_FLAGS="-fsanitize=fuzzer-no-link -DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION") ;;
  wasm) configure=(emcmake cmake -DCMAKE_BUILD_TYPE=Release) ;;
  esac
  # A build folder that was configured with other tools or libraries starts again.
  stamp="$(command -v emcc) $FLOWPAINT_SOURCES"
  if [ "$(cat "build/$kind/.stamp" 2>/dev/null)" != "$stamp" ]; then
    rm -rf "build/$kind"
    quietly "${configure[@]}" -S . -B "build/$kind" -G Ninja -DFLOWPAINT_SOURCES="$FLOWPAINT_SOURCES"
    echo "$stamp" >"build/$kind/.stamp"
  fi
  local command=(cmake --build "build/$kind" --target "$@" -- -k 0)
  if [ -t 1 ]; then "${command[@]}"; else quietly "${command[@]}"; fi
}

# no_warnings KIND TARGET...: fails on what the compiler said of those targets, whichever run compiled them.
no_warnings() (
  cd "build/$1" || exit
  shift
  kept=$(ninja -t commands "$@" | sed -n -E 's/.*keep_warnings.* -o ([^ ]+) .*/\1.warnings/p')
  [ -n "$kept" ] && said=$(xargs cat <<<"$kept") || exit
  ! grep -q -e 'warning:' -e '\[-W' <<<"$said" || die "The compiler warns:"$'\n'"$said"
)

build_command() {
  build native flowpaint
  mkdir -p dist/bin
  cp build/native/src/cli/flowpaint dist/bin/
}

build_programs() {
  build wasm flowpaint_web flowpaint_worker
  quietly node scripts/lib/protocol.mjs
}

build_site() {
  build_programs
  node scripts/lib/bundle.mjs
}
