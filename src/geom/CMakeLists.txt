flowpaint_module(expected fmt clipper)
without_strength_reduction(frame.cpp)
