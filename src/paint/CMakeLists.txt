flowpaint_module(fp_curve fp_raster muparser)
