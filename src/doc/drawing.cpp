#include "doc/drawing.h"

#include "curve/library.h"

namespace fp {

const PlacedPhoto* Layer::photo() const {
  if (const auto* curve = as<CurveLayer>(); curve != nullptr && curve->photo) return &curve->photo->image;
  return as<ImageLayer>() != nullptr ? &as<ImageLayer>()->image : nullptr;
}

std::string Layer::title() const {
  if (!name.empty()) return name;
  if (const auto* curve = as<CurveLayer>()) return titleOf(*curve->rule);
  return as<ImageLayer>() != nullptr ? "Image" : "Ornament";
}

Drawing Drawing::uniform(const RulePtr& rule, Level level, const Page& page) {
  Drawing drawing;
  drawing.page = page;
  drawing.layers.push_back({CurveLayer{rule, LevelTree(level), Placement::fitting(*rule, page)}});
  if (page.paper.luma() < 0.4) drawing.current().style.colour = Colour::rgb(0xfff6dc);
  return drawing;
}

Drawing Drawing::blank() { return uniform(flowsnake(), flowsnake()->ground()); }

const CurveLayer& Drawing::current() const {
  if (const auto index = nearest<CurveLayer>()) return std::get<CurveLayer>(layers[*index].content);
  // It lies where writing would add it.
  static Drawing standIn = blank();
  if (standIn.page != page) standIn = uniform(flowsnake(), flowsnake()->ground(), page);
  return std::get<CurveLayer>(standIn.layer().content);
}

CurveLayer& Drawing::current() {
  const auto index = nearest<CurveLayer>();
  if (!index) add(uniform(flowsnake(), flowsnake()->ground(), page).layer());
  return std::get<CurveLayer>(layers[index.value_or(selected)].content);
}

void Drawing::add(Layer added) {
  selected = layers.empty() ? 0 : selected + 1;
  layers.insert(layers.begin() + static_cast<std::ptrdiff_t>(selected), std::move(added));
}

void Drawing::changeForm(const Form& form, const std::optional<Field>& field) {
  CurveLayer& curve = current();
  if (form == formOf(curve)) return;
  Painting painting = paintingOf(curve);
  if (field) painting.field = field;
  derive(curve, painting, form, page);
  if (layers.size() == 1) forgetIfBlank(curve);
}

void Drawing::changeCurve(const RulePtr& rule, const std::optional<Field>& field) {
  Form form = formOf(current());
  form.rule = rule;
  changeForm(form, field);
}

}  // namespace fp
