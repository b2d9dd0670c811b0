flowpaint_module(fp_geom)
optimise_for_speed(canvas image ink_meter plane)
