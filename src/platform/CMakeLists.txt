flowpaint_module(PROGRAM flowpaint_web fp_ui sdl2)
set_target_properties(flowpaint_web PROPERTIES OUTPUT_NAME core SUFFIX .js)
target_link_options(flowpaint_web PRIVATE
  --no-entry -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sEXPORT_NAME=createCore -sENVIRONMENT=web,worker -sFILESYSTEM=0
  -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0
  -sINITIAL_MEMORY=48MB -sEXPORTED_FUNCTIONS=_malloc,_free -sEXPORTED_RUNTIME_METHODS=UTF8ToString)
