flowpaint_module(fp_editor)
# The kernel calls features(), which list.cpp defines.
target_link_libraries(fp_editor INTERFACE fp_features)
embed(fp_features kBrushes ${PROJECT_SOURCE_DIR}/assets/brushes.json)
target_compile_definitions(fp_features PRIVATE FLOWPAINT_VERSION="${PROJECT_VERSION}")
