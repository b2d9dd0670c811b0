flowpaint_module(expected fmt clipper)
if(EMSCRIPTEN)
  # Loop strength reduction turns constant offsets, which are free in wasm, into additions.
  set_source_files_properties(frame.cpp PROPERTIES COMPILE_OPTIONS "-mllvm;-disable-lsr")
endif()
