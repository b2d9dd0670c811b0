flowpaint_module(fp_base clipper)
without_strength_reduction(frame.cpp)
optimise_for_speed(clip frame maths pen polygon rejoin stroker)
