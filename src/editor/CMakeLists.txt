flowpaint_module(fp_export fp_motion)
