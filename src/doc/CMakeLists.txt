flowpaint_module(fp_paint fp_ornament fp_trail)
optimise_for_speed(draw draw_line)
