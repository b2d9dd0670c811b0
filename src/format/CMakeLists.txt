flowpaint_module(fp_flow zlib)
optimise_for_speed(codes/base64 codes/tree_code)
