flowpaint_module(fp_curve fp_raster muparser)
optimise_for_speed(dab marks photo_tone smoothing stroke sweep)
