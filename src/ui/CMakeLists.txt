flowpaint_module(fp_render imgui)

set(fonts ${CMAKE_CURRENT_BINARY_DIR}/fonts)
set(subsetter ${PROJECT_SOURCE_DIR}/scripts/lib/fonts.mjs)
add_custom_command(OUTPUT ${fonts}/regular.ttf ${fonts}/bold.ttf ${fonts}/icons.ttf
  COMMAND node ${subsetter} ${fonts} ${CMAKE_CURRENT_SOURCE_DIR}/icons.h
  DEPENDS ${subsetter} icons.h ${PROJECT_SOURCE_DIR}/package-lock.json)
embed(fp_ui kPanelVert ${PROJECT_SOURCE_DIR}/shaders/panel.vert)
embed(fp_ui kPanelFrag ${PROJECT_SOURCE_DIR}/shaders/panel.frag)
embed(fp_ui kRegularFont ${fonts}/regular.ttf)
embed(fp_ui kBoldFont ${fonts}/bold.ttf)
embed(fp_ui kIconFont ${fonts}/icons.ttf)
target_compile_definitions(fp_ui PRIVATE FLOWPAINT_VERSION="${PROJECT_VERSION}")
