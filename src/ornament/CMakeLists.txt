flowpaint_module(fp_raster)
