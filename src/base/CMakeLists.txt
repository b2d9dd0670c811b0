flowpaint_module(expected fmt)
