flowpaint_module(fp_io fp_motion)
embed(fp_app kBrushes ${PROJECT_SOURCE_DIR}/assets/brushes.json)
