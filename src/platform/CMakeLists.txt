flowpaint_module(PROGRAM flowpaint_web fp_ui fp_bridge sdl2)
set_target_properties(flowpaint_web PROPERTIES OUTPUT_NAME core SUFFIX .js)
target_link_options(flowpaint_web PRIVATE -sENVIRONMENT=web -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
  -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0 -sINITIAL_MEMORY=48MB
  --emit-symbol-map -Wl,--no-demangle) # For scripts/lib/parts.mjs.
