#pragma once

// Photos from files.

#include "base/result.h"
#include "geom/box.h"
#include "raster/photo.h"

namespace fp {

inline constexpr double kMaxPhotoPixels = 110e6;
inline constexpr int kKeptPhotoSide = 2048;

// "PNG", "JPEG", "WebP", "HEIC" and so on, by a file's first bytes; empty if it is no picture that we know of.
std::string_view imageFormat(std::string_view bytes);
inline bool canDecode(std::string_view format) { return format == "PNG" || format == "JPEG"; }

// A PNG or a JPEG, upright and no larger than a drawing keeps it.
Result<PhotoPtr> readPhoto(std::string_view bytes);
// A file that Photo::file() gave.
Result<PhotoPtr> readKeptPhoto(std::string bytes);
// As a JPEG of this quality, from 1 to 100, has it. It must be no larger than a drawing keeps.
PhotoPtr keptPhoto(const Image& image, int quality);
// The part of a photo that lies in a box of its unit square.
Result<PhotoPtr> cropped(const Photo& photo, const Box& part);

}  // namespace fp
