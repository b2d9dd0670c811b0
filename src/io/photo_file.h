#pragma once

// Photos from files.

#include "geom/result.h"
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

}  // namespace fp
