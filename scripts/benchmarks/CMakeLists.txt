add_executable(generate EXCLUDE_FROM_ALL generate.cpp)
target_link_libraries(generate PRIVATE fp_curve)
target_compile_options(generate PRIVATE ${FLOWPAINT_WARNINGS})
target_link_options(generate PRIVATE --no-entry -sMODULARIZE -sEXPORT_NAME=createGenerator -sSINGLE_FILE -sENVIRONMENT=web)
