#include "doc/drawing.h"

#include "curve/library.h"

namespace fp {

const PlacedPhoto* Layer::photo() const {
  return visit([](const CurveLayer& curve) { return curve.photo ? &curve.photo->image : nullptr; },
               [](const OrnamentLayer&) -> const PlacedPhoto* { return nullptr; },
               [](const ImageLayer& image) { return &image.image; },
               [](const TextLayer&) -> const PlacedPhoto* { return nullptr; });
}

std::string Layer::title() const {
  if (!name.empty()) return name;
  return visit([](const CurveLayer& curve) { return titleOf(*curve.rule); },
               [](const OrnamentLayer&) { return "Ornament"_t.text(); },
               [](const ImageLayer&) { return "Image"_t.text(); },
               [](const TextLayer& text) { return text.title().empty() ? "Text"_t.text() : text.title(); });
}

Colour usualInk(const Page& page) { return page.paper.luma() < 0.4 ? Colour::rgb(0xfff6dc) : LineStyle().colour; }

Drawing Drawing::uniform(const RulePtr& rule, Level level, const Page& page) {
  Drawing drawing;
  drawing.page = page;
  drawing.layers.push_back({CurveLayer{rule, LevelTree(level), Placement::fitting(*rule, page)}});
  drawing.current().style.colour = usualInk(page);
  return drawing;
}

Drawing Drawing::blank() { return uniform(flowsnake(), flowsnake()->ground()); }

CurveLayer blankCurve(const Page& page) { return Drawing::uniform(flowsnake(), flowsnake()->ground(), page).current(); }

// Without a curve these throw, since the selected layer is then of another kind.
const CurveLayer& Drawing::current() const {
  return std::get<CurveLayer>(layers[nearest<CurveLayer>().value_or(selected)].content);
}

CurveLayer& Drawing::current() {
  return std::get<CurveLayer>(layers[nearest<CurveLayer>().value_or(selected)].content);
}

CurveLayer& Drawing::ensureCurve() {
  if (!hasCurve()) add({blankCurve(page)});
  return current();
}

void Drawing::add(Layer added) {
  selected = layers.empty() ? 0 : selected + 1;
  layers.insert(layers.begin() + static_cast<std::ptrdiff_t>(selected), std::move(added));
}

void Drawing::changeForm(const Form& form, const std::optional<Field>& field) {
  CurveLayer& curve = ensureCurve();
  if (form == formOf(curve)) return;
  Painting painting = paintingOf(curve);
  if (field) painting.field = field;
  derive(curve, painting, form, page);
  if (layers.size() == 1) forgetIfBlank(curve);
}

void Drawing::changeCurve(const RulePtr& rule, const std::optional<Field>& field) {
  Form form = formOf(ensureCurve());
  form.rule = rule;
  changeForm(form, field);
}

}  // namespace fp
