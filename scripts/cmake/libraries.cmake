# Targets for the third-party sources. Their own CMake files are not used: they spend minutes probing the compiler.

function(third_party name)
  cmake_parse_arguments(ARG "" "" "INCLUDE;SOURCES;DEFINE" ${ARGN})
  list(TRANSFORM ARG_INCLUDE PREPEND ${FLOWPAINT_SOURCES}/)
  list(TRANSFORM ARG_SOURCES PREPEND ${FLOWPAINT_SOURCES}/)
  if(ARG_SOURCES)
    set(scope PUBLIC)
    add_library(${name} STATIC EXCLUDE_FROM_ALL ${ARG_SOURCES})
    target_compile_options(${name} PRIVATE -w $<IF:$<BOOL:${EMSCRIPTEN}>,-Oz,-Os>)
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
# Newer clangs refuse fmt 10's check of its own format strings. Ours are still checked.
target_compile_definitions(fmt PRIVATE FMT_CONSTEVAL=)
third_party(zlib INCLUDE zlib DEFINE ZLIB_CONST
  SOURCES zlib/adler32.c zlib/compress.c zlib/crc32.c zlib/deflate.c zlib/inffast.c zlib/inflate.c zlib/inftrees.c
          zlib/trees.c zlib/zutil.c)
third_party(utf8proc INCLUDE utf8proc SOURCES utf8proc/utf8proc.c DEFINE UTF8PROC_STATIC)
# As small as it gets, but for outlines, and the kerning and accents of older fonts. 10.2 does not link without
# its code for opening files.
file(CONFIGURE OUTPUT harfbuzz_options.h
  CONTENT "#undef HB_NO_CFF\n#undef HB_NO_DRAW\n#undef HB_NO_LEGACY\n#undef HB_NO_OPEN\n")
third_party(harfbuzz INCLUDE harfbuzz/src SOURCES harfbuzz/src/harfbuzz.cc)
target_compile_definitions(harfbuzz PRIVATE HB_TINY HB_CONFIG_OVERRIDE_H="${CMAKE_CURRENT_BINARY_DIR}/harfbuzz_options.h")
target_compile_options(harfbuzz PRIVATE -fno-exceptions -fno-threadsafe-statics -fno-sanitize=undefined,float-cast-overflow)
third_party(spng INCLUDE spng/spng SOURCES spng/spng/spng.c DEFINE SPNG_STATIC SPNG_DISABLE_OPT)
target_link_libraries(spng PUBLIC zlib)
third_party(pugixml INCLUDE pugixml/src SOURCES pugixml/src/pugixml.cpp DEFINE PUGIXML_NO_XPATH PUGIXML_NO_STL)
file(GLOB clipper RELATIVE ${FLOWPAINT_SOURCES} ${FLOWPAINT_SOURCES}/clipper/*/clipper.cpp)
cmake_path(GET clipper PARENT_PATH folder)
third_party(clipper INCLUDE ${folder} SOURCES ${clipper})
set(sources .cpp Base.cpp Bytecode.cpp Callback.cpp Error.cpp TokenReader.cpp)
list(TRANSFORM sources PREPEND muparser/src/muParser)
third_party(muparser INCLUDE muparser/include DEFINE MUPARSER_STATIC SOURCES ${sources})
# It folds && and || of two constants by way of int. One that is too large counts as true, natively and in wasm.
target_compile_options(muparser PRIVATE -fno-sanitize=float-cast-overflow)

file(GLOB sources RELATIVE ${FLOWPAINT_SOURCES} ${FLOWPAINT_SOURCES}/tommath/bn_*.c)
list(FILTER sources EXCLUDE REGEX "deprecated|prime|rand")
third_party(tommath INCLUDE tommath SOURCES ${sources} DEFINE MP_NO_FILE MP_FIXED_CUTOFFS)
set_target_properties(tommath PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

file(GLOB sources RELATIVE ${FLOWPAINT_SOURCES} ${FLOWPAINT_SOURCES}/lcms/src/*.c)
third_party(lcms INCLUDE lcms/include SOURCES ${sources} DEFINE CMS_NO_PTHREADS CMS_NO_REGISTER_KEYWORD CMS_DONT_USE_SSE2)
target_compile_options(lcms PRIVATE -fno-sanitize=undefined,float-cast-overflow)

# single_header(NAME FOLDER HEADER MACRO [DEFINE...]) compiles a header's implementation, which MACRO switches on.
function(single_header name folder header macro)
  file(CONFIGURE OUTPUT ${name}.c CONTENT "#include <stdio.h>\n#define ${macro}\n#include <${header}>\n")
  add_library(${name} STATIC EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/${name}.c)
  target_compile_options(${name} PRIVATE -w -fno-sanitize=undefined,float-cast-overflow)
  target_include_directories(${name} SYSTEM PUBLIC ${FLOWPAINT_SOURCES}/${folder})
  target_compile_definitions(${name} PUBLIC ${ARGN})
endfunction()

# Without SIMD, a JPEG decodes to the same pixels natively and in wasm.
single_header(stb_image stb stb_image.h STB_IMAGE_IMPLEMENTATION STBI_ONLY_PNG STBI_ONLY_JPEG STBI_NO_STDIO STBI_NO_SIMD
              STBI_NO_LINEAR STBI_MAX_DIMENSIONS=65535)
# It leaves unset what a damaged file omits, blocks of a JPEG or colours of a palette, and old memory would show there.
target_compile_options(stb_image PRIVATE -ftrivial-auto-var-init=zero "-DSTBI_MALLOC(size)=calloc(1,size)"
                       -DSTBI_REALLOC=realloc -DSTBI_FREE=free)
single_header(stb_image_write stb stb_image_write.h STB_IMAGE_WRITE_IMPLEMENTATION STBI_WRITE_NO_STDIO)
single_header(stb_truetype stb stb_truetype.h STB_TRUETYPE_IMPLEMENTATION)
single_header(nanosvg nanosvg/src nanosvg.h NANOSVG_IMPLEMENTATION NANOSVG_ALL_COLOR_KEYWORDS)

third_party(gtest INCLUDE googletest/googletest/include googletest/googletest
  SOURCES googletest/googletest/src/gtest-all.cc googletest/googletest/src/gtest_main.cc)

if(EMSCRIPTEN)
  third_party(imgui INCLUDE imgui
    SOURCES imgui/imgui.cpp imgui/imgui_draw.cpp imgui/imgui_tables.cpp imgui/imgui_widgets.cpp
    DEFINE IMGUI_DEFINE_MATH_OPERATORS IMGUI_DISABLE_OBSOLETE_FUNCTIONS IMGUI_DISABLE_DEMO_WINDOWS
           IMGUI_DISABLE_DEBUG_TOOLS ImDrawIdx=unsigned)

  # SDL ships a configuration for Emscripten. Only its window and GL context are used, so the rest is switched off.
  file(READ ${FLOWPAINT_SOURCES}/sdl2/include/SDL_config_emscripten.h config)
  string(REGEX REPLACE "#define SDL_(AUDIO_DRIVER|JOYSTICK|SENSOR|VIDEO_RENDER|POWER|FILESYSTEM)_[A-Z0-9_]+ 1" "" config "${config}")
  file(CONFIGURE OUTPUT sdl_config.h CONTENT "${config}" @ONLY)
  set(folders . atomic cpuinfo events file libm loadso/dlopen render stdlib thread thread/generic timer timer/unix video
    video/emscripten video/yuv2rgb)
  list(TRANSFORM folders REPLACE ".+" "${FLOWPAINT_SOURCES}/sdl2/src/\\0/*.c")
  file(GLOB sources RELATIVE ${FLOWPAINT_SOURCES} ${folders})
  third_party(sdl2 INCLUDE sdl2/include SOURCES ${sources})
  # Starting emcc takes longer than most of these files do. Those of libm have private names in common.
  set_target_properties(sdl2 PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  list(TRANSFORM sources PREPEND ${FLOWPAINT_SOURCES}/)
  list(FILTER sources EXCLUDE REGEX "/src/libm/")
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP window)
  target_compile_options(sdl2 PRIVATE -include ${CMAKE_CURRENT_BINARY_DIR}/sdl_config.h)
  target_compile_definitions(sdl2 PRIVATE SDL_LEAN_AND_MEAN=1)
  foreach(part AUDIO JOYSTICK SENSOR RENDER POWER FILESYSTEM)
    target_compile_definitions(sdl2 PRIVATE SDL_${part}_DISABLED=1)
  endforeach()
endif()
