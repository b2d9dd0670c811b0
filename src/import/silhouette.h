// Shapes from pictures.
#pragma once

#include "base/result.h"
#include "geom/area.h"
#include "import/photo_file.h"

namespace fp {

struct Silhouette {
  Area area;
  Message notice;  // What the file has that was not used; often nothing.
};

// The dark, opaque parts of a PNG, a JPEG or an SVG, or all the opaque parts of one that is light on nothing. The
// file's page is fitted into `room`, in its middle.
Result<Silhouette> readSilhouette(std::string_view bytes, const Box& room, Conversion convert = nullptr);

// These are in the photo's unit square. What is white or transparent, to within `tolerance` of 1:
Area whitesOf(const Photo& photo, double tolerance);
// The background round a point: what can be reached from there without a change of colour by more than `tolerance`.
Area backgroundAt(const Photo& photo, Vec at, double tolerance);
// What is transparent, or else the background round the top corners, and round the lower ones that are like them.
Area likelyBackground(const Photo& photo);

}  // namespace fp
