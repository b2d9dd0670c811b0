flowpaint_module(fp_paint fp_raster)
