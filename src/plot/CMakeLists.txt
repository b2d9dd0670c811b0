flowpaint_module(fp_doc)
