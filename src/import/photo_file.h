#pragma once

// Photos from files.

#include "base/result.h"
#include "geom/box.h"
#include "import/colour_space.h"
#include "raster/photo.h"

namespace fp {

inline constexpr double kMaxPhotoPixels = 110e6;
inline constexpr int kKeptPhotoSide = 2048;

// "PNG", "JPEG", "WebP", "HEIC" and so on, by a file's first bytes; empty if it is no picture that we know of.
std::string_view imageFormat(std::string_view bytes);
inline bool canDecode(std::string_view format) { return format == "PNG" || format == "JPEG"; }

// Whether a PNG or a JPEG has a colour profile, or something of the kind.
bool namesColours(std::string_view bytes);

// It is toSrgb, given by those programs that can afford Little CMS. The page's leaves such photos to the worker's.
using Conversion = bool (*)(const ColourSpace&, Image&);

// A PNG or a JPEG, upright and no larger than a drawing keeps it.
Result<PhotoPtr> readPhoto(std::string_view bytes, Conversion convert = nullptr);
// A file that Photo::file() gave.
Result<PhotoPtr> readKeptPhoto(std::string bytes);
// As a JPEG of this quality, from 1 to 100, has it. It must be no larger than a drawing keeps.
PhotoPtr keptPhoto(const Image& image, int quality);
// The part of a photo that lies in a box of its unit square.
Result<PhotoPtr> cropped(const Photo& photo, const Box& part);

}  // namespace fp
