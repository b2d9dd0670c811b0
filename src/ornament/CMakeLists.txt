flowpaint_module(fp_raster)
optimise_for_speed(grid room)
