flowpaint_module(fp_paint fp_thread fp_ornament fp_trail)
optimise_for_speed(draw draw_line shaping/draw_settled shaping/settled_index)
