flowpaint_module(fp_doc json utf8proc harfbuzz lcms pugixml nanosvg stb_image stb_image_write stb_truetype)

set(subsetter ${PROJECT_SOURCE_DIR}/scripts/lib/fonts.mjs)
add_custom_command(OUTPUT fonts/lettering.ttf fonts/accents.txt
  COMMAND node ${subsetter} fonts
  DEPENDS ${subsetter} ${PROJECT_SOURCE_DIR}/package-lock.json)
embed(fp_import kLetteringFont ${CMAKE_CURRENT_BINARY_DIR}/fonts/lettering.ttf)
embed(fp_import kAccents ${CMAKE_CURRENT_BINARY_DIR}/fonts/accents.txt)

# The text tool's fonts stay files, which load when they are used. Only a sample of each is in the program.
set(typefaces ${PROJECT_SOURCE_DIR}/scripts/lib/typefaces.mjs)
add_custom_command(OUTPUT typefaces/samples.txt
  COMMAND node ${typefaces} typefaces
  DEPENDS ${typefaces} ${PROJECT_SOURCE_DIR}/package-lock.json)
embed(fp_import kFontSamples ${CMAKE_CURRENT_BINARY_DIR}/typefaces/samples.txt)
