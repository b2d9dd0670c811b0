flowpaint_module(fp_curve)
embed(fp_trail kSchemes ${PROJECT_SOURCE_DIR}/assets/trail-colours.txt)
