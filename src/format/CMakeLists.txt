flowpaint_module(fp_import zlib)
