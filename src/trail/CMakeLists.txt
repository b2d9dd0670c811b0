flowpaint_module(fp_curve)
