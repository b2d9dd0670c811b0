flowpaint_module(fp_render imgui)

set(fonts ${CMAKE_CURRENT_BINARY_DIR}/fonts)
set(icons ${PROJECT_SOURCE_DIR}/src/editor/controls/icons.h)
set(subsetter ${PROJECT_SOURCE_DIR}/scripts/lib/fonts.mjs)
add_custom_command(OUTPUT ${fonts}/regular.ttf ${fonts}/bold.ttf ${fonts}/icons.ttf
  COMMAND node ${subsetter} ${fonts} ${icons}
  DEPENDS ${subsetter} ${icons} ${PROJECT_SOURCE_DIR}/package-lock.json)
embed(fp_ui kPanelVert ${PROJECT_SOURCE_DIR}/shaders/panel.vert)
embed(fp_ui kPanelFrag ${PROJECT_SOURCE_DIR}/shaders/panel.frag)
embed(fp_ui kRegularFont ${fonts}/regular.ttf)
embed(fp_ui kBoldFont ${fonts}/bold.ttf)
embed(fp_ui kIconFont ${fonts}/icons.ttf)
optimise_for_speed(damage)
