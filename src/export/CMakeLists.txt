flowpaint_module(fp_format fp_plot spng)
