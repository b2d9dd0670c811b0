# scripts/build configures this with the libraries of scripts/sources.lock.
cmake_minimum_required(VERSION 3.22)
project(FlowPaint VERSION 0.1.0 LANGUAGES C CXX)

set(FLOWPAINT_SOURCES "" CACHE PATH "The folder with the third-party sources")
option(FLOWPAINT_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
# Much of a file's compile time goes into the headers. The private names in one folder must therefore differ.
option(FLOWPAINT_BATCHES "Compile several files at a time, which suits a full build" ON)
if(NOT EXISTS "${FLOWPAINT_SOURCES}/json")
  message(FATAL_ERROR "The third-party sources are missing. Run scripts/build.")
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
find_program(CCACHE ccache)
if(CCACHE)
  set(CMAKE_C_COMPILER_LAUNCHER ${CCACHE})
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

# Fused multiply-adds would make native results differ from wasm's.
add_compile_options(-ffp-contract=off)
if(EMSCRIPTEN)
  add_compile_options(-Oz -flto -fno-rtti -msimd128 -mnontrapping-fptoint -fwasm-exceptions)
  add_link_options(-Oz -flto -fwasm-exceptions -sWASM_BIGINT -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=4MB)
endif()
if(FLOWPAINT_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
  # With sanitizers, GCC wrongly gives this warning for a moved empty std::optional. The plain build keeps it.
  add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
endif()

include(scripts/cmake/libraries.cmake)
include(scripts/cmake/module.cmake)
include(scripts/cmake/embed.cmake)

foreach(folder base geom curve raster paint ornament thread trail doc motion import flow format plot export editor features cli)
  add_subdirectory(src/${folder})
endforeach()
if(EMSCRIPTEN)
  foreach(folder bridge render ui platform worker)
    add_subdirectory(src/${folder})
  endforeach()
  
else()
  include(scripts/cmake/package.cmake)
endif()
add_subdirectory(tests)
