// The drawing format, which docs/format.md specifies.
#pragma once

#include <optional>

#include "doc/drawing.h"
#include "doc/view.h"
#include "format/layers/photo_list.h"

namespace fp {

inline constexpr int kFormatVersion = 2;  // The latest. A drawing is written in the earliest that holds it.

// What a file or a link holds. Only links and autosaves have a view.
struct Stored {
  Drawing drawing;
  std::optional<View> view;
};

// A link is compact, and leaves out photos, image layers and the way back.
enum class Layout : std::uint8_t { indented, compact, link };

// Equal drawings give equal bytes.
std::string writeDrawing(const Drawing& drawing, const std::optional<View>& view = {},
                         Layout layout = Layout::indented);

// The pieces of a file: what comes before the layers, the view, a layer, and the earliest version that holds a list of
// layers.
Json writeHead(const Drawing& drawing);
Json writeView(const View& view);
Json writeLayer(const Layer& layer, PhotoList& photos);
int versionOf(const Json& layers);

// Reads UTF-8 JSON of any format version up to this one.
Result<Stored> readDrawing(std::string_view text);

Error notADrawing();

}  // namespace fp
