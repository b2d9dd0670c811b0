flowpaint_module(PROGRAM flowpaint_worker fp_bridge)
set_target_properties(flowpaint_worker PROPERTIES OUTPUT_NAME core SUFFIX .js)
target_link_options(flowpaint_worker PRIVATE -sENVIRONMENT=worker)
