#pragma once

#include "format/drawing_file.h"
#include "import/carriers.h"

namespace fp {

// The longest link that chat apps are sure to carry.
inline constexpr std::size_t kChatLinkLength = 2000;

// `base` with a fragment that holds the drawing. A fragment that `base` already has is dropped.
std::string writeLink(const Drawing& drawing, const std::optional<View>& view, std::string_view base);

// Finds the link in a text. It may be wrapped over lines, quoted, percent-encoded, or followed by anything.
Result<Stored> readLink(std::string_view text);

// Sentences for the user that say what a link to the drawing lacks; empty if it lacks nothing.
Message leftOutOfLink(const Drawing& drawing);

// The drawing with as little detail removed as makes its link at most `length` long; none if even a blank page's is
// longer.
std::optional<Drawing> coarsenedForLink(const Drawing& drawing, const std::optional<View>& view, std::string_view base,
                                        std::size_t length);

}  // namespace fp
