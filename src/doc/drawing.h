#pragma once

#include <string>
#include <variant>
#include <vector>

#include "doc/curve_layer.h"
#include "doc/image_layer.h"
#include "doc/ornament_layer.h"

namespace fp {

inline constexpr std::size_t kMaxTextBytes = 1000;   // Of a title, an author or a layer's name.
inline constexpr std::size_t kMaxNodes = 4'000'000;  // Inner nodes, in all of a drawing's trees.
inline constexpr std::size_t kMaxLayers = 16;

struct Layer {
  std::variant<CurveLayer, OrnamentLayer, ImageLayer> content;
  std::string name;  // Empty unless someone has named it.
  bool visible = true;
  bool locked = false;
  double opacity = 1;
  bool overprint = false;  // Its colours multiply those below, as inks do.

  // The content, if it is of this kind.
  template <class Content>
  [[nodiscard]] const Content* as() const {
    return std::get_if<Content>(&content);
  }
  template <class Content>
  Content* as() {
    return std::get_if<Content>(&content);
  }
  // An image's photo or a curve's; null if it has none.
  [[nodiscard]] const PlacedPhoto* photo() const;
  // Its name, or else what it is.
  [[nodiscard]] std::string title() const;

  bool operator==(const Layer&) const = default;
};

// A value: copies are cheap, and share their trees.
struct Drawing {
  std::string title;
  std::string author;
  Page page;
  std::vector<Layer> layers;  // From the bottom up; never empty.
  std::size_t selected = 0;   // Undo restores it, but it is not saved and makes no difference between drawings.

  static Drawing uniform(const RulePtr& rule, Level level, const Page& page = {});
  // What a new drawing starts as.
  static Drawing blank();

  [[nodiscard]] const Layer& layer() const { return layers[selected]; }
  Layer& layer() { return layers[selected]; }
  // The selected layer if it is of this kind, or else the top one that is.
  template <class Content>
  [[nodiscard]] std::optional<std::size_t> nearest() const {
    if (layer().as<Content>() != nullptr) return selected;
    for (std::size_t i = layers.size(); i-- > 0;)
      if (layers[i].as<Content>() != nullptr) return i;
    return std::nullopt;
  }
  // The curve that settings act on: the nearest. If there is none, reading gives a blank one and writing adds it.
  [[nodiscard]] const CurveLayer& current() const;
  CurveLayer& current();
  // Puts a layer above the selected one, and selects it. History refuses more than kMaxLayers.
  void add(Layer added);

  // Changes the page's size and fits every layer to it.
  void resizePage(Vec size);
  // Changes the current layer's curve and keeps its picture.
  void changeCurve(const RulePtr& rule);

  bool operator==(const Drawing& other) const {
    return title == other.title && author == other.author && page == other.page && layers == other.layers;
  }
};

}  // namespace fp
