flowpaint_module(fp_doc json zlib spng pugixml nanosvg stb_image stb_image_write stb_truetype)
