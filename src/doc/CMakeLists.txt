flowpaint_module(fp_paint fp_ornament fp_trail)
