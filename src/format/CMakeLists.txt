flowpaint_module(fp_flow zlib)
