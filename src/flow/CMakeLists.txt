flowpaint_module(fp_import)
optimise_for_speed(sharpen tones)
