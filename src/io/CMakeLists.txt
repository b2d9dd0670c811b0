flowpaint_module(fp_doc json zlib)
