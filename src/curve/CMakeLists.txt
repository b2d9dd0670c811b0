flowpaint_module(fp_geom)
