flowpaint_module(fp_geom)
embed(fp_curve kCurves ${PROJECT_SOURCE_DIR}/assets/curves.ifs)
without_strength_reduction(vertices.cpp)
optimise_for_speed(bearing changes edit locate measure rule rule_search rule_shape smooth_tracer trace vertices walk)
