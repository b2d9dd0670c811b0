# embed(TARGET NAME FILE) compiles a file into a target as `const std::string_view fp::embedded::NAME`.
if(CMAKE_SCRIPT_MODE_FILE)
  file(READ ${FILE} hex HEX)
  file(SIZE ${FILE} size)
  string(REGEX REPLACE "(..)" "\\\\x\\1" text "${hex}")
  file(WRITE ${OUTPUT} "#include <string_view>\nnamespace fp::embedded {\n"
    "extern const std::string_view ${NAME};\nconstinit const std::string_view ${NAME}{\"${text}\", ${size}};\n}\n")
  return()
endif()

function(embed target name file)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  add_custom_command(OUTPUT ${output} DEPENDS ${file} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DFILE=${file} -DOUTPUT=${output} -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE})
  target_sources(${target} PRIVATE ${output})
endfunction()
