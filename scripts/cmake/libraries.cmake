# Targets for the third-party sources. Their own CMake files are not used: they spend minutes probing the compiler.

function(third_party name)
  cmake_parse_arguments(ARG "" "" "INCLUDE;SOURCES;DEFINE" ${ARGN})
  list(TRANSFORM ARG_INCLUDE PREPEND ${FLOWPAINT_SOURCES}/)
  list(TRANSFORM ARG_SOURCES PREPEND ${FLOWPAINT_SOURCES}/)
  if(ARG_SOURCES)
    set(scope PUBLIC)
    add_library(${name} STATIC EXCLUDE_FROM_ALL ${ARG_SOURCES})
    target_compile_options(${name} PRIVATE -w -Os)
  else()
    set(scope INTERFACE)
    add_library(${name} INTERFACE)
  endif()
  target_include_directories(${name} SYSTEM ${scope} ${ARG_INCLUDE})
  target_compile_definitions(${name} ${scope} ${ARG_DEFINE})
endfunction()

third_party(expected INCLUDE expected/include)
third_party(json INCLUDE json/include)
third_party(cli11 INCLUDE cli11/include)
third_party(fmt INCLUDE fmt/include SOURCES fmt/src/format.cc DEFINE "FMT_STATIC_THOUSANDS_SEPARATOR=','")
third_party(zlib INCLUDE zlib DEFINE ZLIB_CONST
  SOURCES zlib/adler32.c zlib/compress.c zlib/crc32.c zlib/deflate.c zlib/inffast.c zlib/inflate.c zlib/inftrees.c
          zlib/trees.c zlib/zutil.c)
third_party(gtest INCLUDE googletest/googletest/include googletest/googletest
  SOURCES googletest/googletest/src/gtest-all.cc googletest/googletest/src/gtest_main.cc)

if(EMSCRIPTEN)
  third_party(imgui INCLUDE imgui imgui/backends
    SOURCES imgui/imgui.cpp imgui/imgui_draw.cpp imgui/imgui_tables.cpp imgui/imgui_widgets.cpp
            imgui/backends/imgui_impl_opengl3.cpp
    DEFINE IMGUI_IMPL_OPENGL_ES3 IMGUI_DEFINE_MATH_OPERATORS IMGUI_DISABLE_OBSOLETE_FUNCTIONS IMGUI_DISABLE_DEMO_WINDOWS
           IMGUI_DISABLE_DEBUG_TOOLS ImDrawIdx=unsigned)
  add_library(sdl2 INTERFACE)
  target_include_directories(sdl2 SYSTEM INTERFACE ${FLOWPAINT_SDL}/include/SDL2)
  target_link_libraries(sdl2 INTERFACE ${FLOWPAINT_SDL}/lib/libSDL2.a)
endif()
