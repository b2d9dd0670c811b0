flowpaint_module(fp_curve fp_raster)
optimise_for_speed(fence potential pyramid relax segment_tree untangle)
