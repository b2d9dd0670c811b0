flowpaint_module(fp_doc json utf8proc pugixml nanosvg stb_image stb_image_write stb_truetype)

set(subsetter ${PROJECT_SOURCE_DIR}/scripts/lib/fonts.mjs)
add_custom_command(OUTPUT fonts/lettering.ttf
  COMMAND node ${subsetter} fonts
  DEPENDS ${subsetter} ${PROJECT_SOURCE_DIR}/package-lock.json)
embed(fp_import kLetteringFont ${CMAKE_CURRENT_BINARY_DIR}/fonts/lettering.ttf)
