# One suite, for native builds and for wasm under Node. It runs from the project's root.
file(GLOB sources CONFIGURE_DEPENDS core/*.cpp)
add_library(test_cases OBJECT EXCLUDE_FROM_ALL ${sources})
target_link_libraries(test_cases PRIVATE fp_features gtest)
set_target_properties(test_cases PROPERTIES UNITY_BUILD ${FLOWPAINT_BATCHES} UNITY_BUILD_BATCH_SIZE 5)
target_compile_definitions(test_cases PRIVATE FLOWPAINT_TYPEFACES="${PROJECT_BINARY_DIR}/src/import/typefaces")
target_compile_options(test_cases PRIVATE -O0) # The tests compile three times as fast; the code under test is optimised.
# Of an inline function, the linker keeps the first copy. That must not be the tests' own, slow one.
list(TRANSFORM FLOWPAINT_CORE REPLACE ".+" "$<TARGET_OBJECTS:fp_\\0>" OUTPUT_VARIABLE optimised)
add_executable(core_tests EXCLUDE_FROM_ALL ${optimised} $<TARGET_OBJECTS:test_cases>)
set_target_properties(core_tests PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(core_tests PRIVATE fp_features gtest)
if(EMSCRIPTEN)
  set_target_properties(core_tests PROPERTIES SUFFIX .cjs)
  target_link_options(core_tests PRIVATE -O1 -sNODERAWFS -sEXIT_RUNTIME -sENVIRONMENT=node)
endif()

# scripts/fuzz links each of these with libFuzzer.
file(GLOB fuzzers CONFIGURE_DEPENDS fuzz/*.cpp)
foreach(source IN LISTS fuzzers)
  cmake_path(GET source STEM name)
  add_executable(fuzz_${name} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(fuzz_${name} PRIVATE $<IF:$<STREQUAL:${name},preferences>,fp_features,fp_export>)
  # The tools' clang has a newer C++ library than the system may have.
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer -static-libstdc++)
endforeach()
