#pragma once

#include <string>
#include <variant>
#include <vector>

#include "base/value.h"
#include "doc/curve_layer.h"
#include "doc/image_layer.h"
#include "doc/ornament_layer.h"
#include "doc/painting.h"
#include "doc/reveal.h"
#include "doc/text_layer.h"
#include "doc/view.h"

namespace fp {

inline constexpr std::size_t kMaxNodes = 4'000'000;  // Inner nodes, in all of a drawing's trees.
// Of all the photos' files. As text they grow by a third, and a saved drawing must leave room for its trees.
inline constexpr std::size_t kMaxPhotoBytes = std::size_t{72} << 20U;
inline constexpr std::size_t kMaxLayers = 16;

// Where a layer lay before the page's size was changed.
struct Home {
  Vec page;
  Lie lie;                              // For a curve, that of its painting.
  std::optional<OrnamentLayer> preset;  // A preset as it was laid out there, if that cannot be worked out again.

  bool operator==(const Home&) const = default;
};

template <class... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};

struct Layer {
  std::variant<CurveLayer, OrnamentLayer, ImageLayer, TextLayer> content;
  std::string name;  // Empty unless someone has named it.
  bool visible = true;
  bool locked = false;
  double opacity = 1;
  bool overprint = false;            // Its colours multiply those below, as inks do.
  std::shared_ptr<const Home> home;  // It makes no difference between layers.
  Reveal reveal;

  // Calls the case for its kind of content. Whatever treats each kind in its own way goes through this, with no case
  // that takes `auto`, so that a new kind does not compile until it is handled everywhere.
  template <class... Cases>
  decltype(auto) visit(const Cases&... cases) const {
    return std::visit(Overloaded<Cases...>{cases...}, content);
  }
  template <class... Cases>
  decltype(auto) visit(const Cases&... cases) {
    return std::visit(Overloaded<Cases...>{cases...}, content);
  }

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
  // What a text draws; null for any other layer.
  [[nodiscard]] const Letters* letters() const {
    return as<TextLayer>() != nullptr ? as<TextLayer>()->letters.get() : nullptr;
  }
  // Its name, or else what it is.
  [[nodiscard]] std::string title() const;

  bool operator==(const Layer& other) const {
    return content == other.content && name == other.name && visible == other.visible && locked == other.locked &&
           opacity == other.opacity && overprint == other.overprint && reveal == other.reveal;
  }
};

// A value: copies are cheap, and share their trees.
struct Drawing {
  std::string title;
  std::string author;
  Page page;
  std::vector<Layer> layers;  // From the bottom up; never empty.
  std::size_t selected = 0;   // Undo restores it, but it is not saved and makes no difference between drawings.
  std::vector<Place> places;  // In the order of the tour.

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
  [[nodiscard]] bool hasCurve() const { return nearest<CurveLayer>().has_value(); }
  // The curve that settings act on: the nearest. Requires hasCurve().
  [[nodiscard]] const CurveLayer& current() const;
  CurveLayer& current();
  // The same, after adding blankCurve() if there is none.
  CurveLayer& ensureCurve();
  // Puts a layer above the selected one, and selects it. History refuses more than kMaxLayers.
  void add(Layer added);

  // Changes the page's size. One map takes all the layers there, and nothing that was on the page leaves it. It starts
  // from the layers' homes for as long as those account for where they lie, so coming back gives the same drawing.
  void resizePage(Vec size);
  // The same for showing only. It is quick, as it resamples no painting, and there is no way back.
  void showOnPage(Vec size);
  // Each changes the curve of ensureCurve() and keeps its picture. `field` is what that was painted with, if known.
  void changeForm(const Form& form, const std::optional<Field>& field = {});
  void changeCurve(const RulePtr& rule, const std::optional<Field>& field = {});

  bool operator==(const Drawing& other) const {
    return title == other.title && author == other.author && page == other.page && layers == other.layers &&
           places == other.places;
  }
};

// The curve of a new drawing on this page.
CurveLayer blankCurve(const Page& page);
// Dark, or light on dark paper.
Colour usualInk(const Page& page);

}  // namespace fp
