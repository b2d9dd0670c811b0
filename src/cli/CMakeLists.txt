flowpaint_module(PROGRAM flowpaint fp_export fp_motion cli11)
target_compile_definitions(flowpaint PRIVATE FLOWPAINT_VERSION="${PROJECT_VERSION}")
