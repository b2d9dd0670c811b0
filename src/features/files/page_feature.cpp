// The page's size and colour, and the drawing's title.

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>

#include "doc/gate.h"
#include "editor/controls/control.h"
#include "editor/feature.h"
#include "features/list.h"
#include "geom/colour.h"

namespace fp {
namespace {

using namespace rows;

Setting pageSide(std::string_view key, Phrase name, double Vec::* side) {
  return ofDrawing(
      key, {name, kMinPageSide, kMaxPageSide, {}, "{} mm"_t}, [=](const Drawing& d) { return d.page.size.*side; },
      [=](Drawing& d, double mm) {
        Vec size = d.page.size;
        size.*side = mm;
        d.resizePage(size);
      });
}

Result<> setPageSize(State& state, const std::string& text) {
  return parsePageSize(text).and_then([&](Vec size) {
    Drawing drawing = state.drawing();
    // A named size keeps the page the way up that it is.
    const bool isNamed = lowerCase(text).find('x') == std::string::npos;
    drawing.resizePage(isNamed && drawing.page.size.x > drawing.page.size.y ? Vec{size.y, size.x} : size);
    return state.commit(std::move(drawing));
  });
}

// For the artist, a line or a text in the usual ink gets the one that is usual on the new paper. A photo has its own
// switch.
Result<> setPaper(State& state, Colour paper) {
  Drawing drawing = state.drawing();
  const Colour before = usualInk(drawing.page);
  drawing.page.paper = paper;
  for (Layer& layer : drawing.layers) {
    auto* curve = layer.as<CurveLayer>();
    if (state.caller == Caller::artist && curve != nullptr && !curve->photo && curve->style.colour == before &&
        checkTarget(layer))
      curve->style.colour = usualInk(drawing.page);
    auto* text = layer.as<TextLayer>();
    if (state.caller == Caller::artist && text != nullptr && text->colour == before && checkTarget(layer))
      text->colour = usualInk(drawing.page);
  }
  return state.commit(std::move(drawing));
}

void pagePanel(Panel& panel) {
  const Page& page = panel.state().drawing().page;
  Panel sizes = panel.grid("Paper sizes"_t, 4, panel.rowHeight());
  for (const auto& size : kPaperSizes)
    sizes.option(Control::Kind::button, "page.size", size.name, size.label).looks(Control::Look::outlined);
  Panel sides = panel.labelled("Size"_t);
  sides.field("page.width");
  sides.text(verbatim("×"), Font::regular).fitted().silent = true;
  sides.field("page.height");
  if (page.size.x != page.size.y) panel.setting("page.landscape");
  panel.setting("page.paper");
  panel.setting("drawing.title").detail = "Untitled"_t;
  panel.setting("drawing.author").detail = "Your name"_t;
}

}  // namespace

Feature pageFeature() {
  return {.settings = {computed(
                           "page.size", {"The page size"_t}, [](const State& s) { return s.drawing().page.sizeName(); },
                           setPageSize),
                       pageSide("page.width", "The page's width in mm"_t, &Vec::x),
                       pageSide("page.height", "The page's height in mm"_t, &Vec::y),
                       ofDrawing(
                           "page.landscape", {.name = "A landscape page"_t, .label = "Landscape"_t},
                           [](const Drawing& d) { return d.page.size.x > d.page.size.y; },
                           [](Drawing& d, bool wide) {
                             const auto [least, most] = std::minmax({d.page.size.x, d.page.size.y});
                             d.resizePage(wide ? Vec{most, least} : Vec{least, most});
                           }),
                       computed(
                           "page.paper", {.name = "The paper's colour"_t, .label = "Paper"_t},
                           [](const State& s) { return s.drawing().page.paper; }, setPaper),
                       field("drawing.title", {.name = "The title"_t, .label = "Title"_t}, &Drawing::title),
                       field("drawing.author", {.name = "The author"_t, .label = "Author"_t}, &Drawing::author)},
          .sections = {{.name = "page", .title = "Page"_t, .body = pagePanel, .shown = offersSettings}}};
}

}  // namespace fp
