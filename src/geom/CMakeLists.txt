flowpaint_module(fp_base clipper tommath)
without_strength_reduction(frame.cpp)
optimise_for_speed(clip far_paths frame maths pen polygon rejoin stroker)
