flowpaint_module(fp_io)
embed(fp_app kBrushes ${PROJECT_SOURCE_DIR}/assets/brushes.json)
