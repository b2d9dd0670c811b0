#pragma once

// A drawing as pixels, made on the CPU.

#include "doc/draw.h"
#include "raster/canvas.h"

namespace fp {

// Printers have paper of their own; only one that is clearly not white is worth their ink.
inline bool printsAsWhite(Colour paper) { return paper.luma() > 0.93; }

// One layer, whatever its opacity, as the pixels in `part` of a target whose box is its whole extent. `capsules` takes
// a measure of the work.
Image layerPicture(const Layer& layer, const Target& target, const Box& part, std::size_t* capsules = nullptr);

// The pixels in `part`. In sliced work they are painted a band at a time.
Image pictureInBands(const Box& part, const std::function<Image(const Box& band)>& paintBand);

// The pixels in `part` of a target whose box is its whole extent. Without paper, what is bare stays transparent.
Image picturePart(const Drawing& drawing, const Target& target, const Box& part, bool onPaper = true);

// A target of this many pixels, with what another shows in its box fitted into it and the pen to scale.
Target inPixels(const Target& source, int width, int height);

// A picture of what another target, such as an export's, shows; or of an area of the page.
Image picture(const Drawing& drawing, const Target& source, int width, int height);
Image picture(const Drawing& drawing, const Box& area, int width, int height);
// A square picture of a view's middle, or of the page. The pen is as wide in it as in a picture of the page, as it is
// on the screen.
Image squarePicture(const Drawing& drawing, const std::optional<View>& view, int size);

}  // namespace fp
