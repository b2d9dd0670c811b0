#include "app/settings.h"

#include <fmt/core.h>

#include "app/feature.h"
#include "app/rule_files.h"
#include "app/setting_kinds.h"
#include "geom/words.h"

namespace fp {
namespace {

using namespace rows;

Setting pageSide(std::string_view key, std::string_view name, double Vec::* side) {
  return ofDrawing(
      key, {name, kMinPageSide, kMaxPageSide}, [=](const Drawing& d) { return d.page.size.*side; },
      [=](Drawing& d, double mm) {
        Vec size = d.page.size;
        size.*side = mm;
        d.resizePage(size);
      });
}

Setting depthEnd(std::string_view key, std::string_view name, DepthEnd end) {
  return computed(
      key, {name, -kInfinity, kInfinity},
      [=](const State& s) { return (end == DepthEnd::max ? s.depth().max : s.depth().min).value(); },
      [=](State& s, double level) {
        return toNumber(level, name, 0, s.drawing().current().rule->maxLevel().value()).map([&](double checked) {
          chooseDepth(s, end, Level::of(checked));
        });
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

// The rule editor is a workspace, which to scripts is one of the dialogs.
void setDialog(State& state, Dialog dialog) {
  state.dialog = dialog == Dialog::rule ? Dialog::none : dialog;
  state.enter(dialog == Dialog::rule ? Place::ruleEditor : state.host());
}

Result<> setShownCurve(State& state, const std::string& name) {
  if (name == state.shownCurve()->name()) return {};
  if (!state.workspace().ownsCurve())
    return fail("Only the 3D view and the construction view have a curve of their own.", "Set layer.curve instead.");
  return curveCalled(state.drawing().current(), name).map([&](const RulePtr& rule) { state.showCurve(rule); });
}

Vec middle(const State& state) { return state.panels().viewport.centre(); }

std::vector<Setting> makeSettings() {
  return {
      computed(
          "tool", {"The tool"}, [](const State& s) { return s.tool; }, [](State& s, Tool t) { s.setTool(t); }),
      field("brush.shape", {"The brush's shape"}, &State::brush, &Brush::shape),
      field("brush.size", {"The brush's size", 1, 2000}, &State::brush, &Brush::size),
      field("brush.angle", {"The brush's angle", -180, 180}, &State::brush, &Brush::angle),
      field("brush.profile-form", {"The profile's form"}, &State::brush, &Brush::form),
      field("brush.profile", {"The profile"}, &State::brush, &Brush::profile),
      field("brush.density", {"The density", 0.01, 1}, &State::brush, &Brush::density),
      field("brush.pressure", {"What pressure drives"}, &State::brush, &Brush::pressure),
      field("brush.slow", {"The slow brush"}, &State::brush, &Brush::slow),
      field("brush.rate", {"The slow brush's rate", 0.05, 20}, &State::brush, &Brush::rate),
      field("brush.stop-at-level", {"Stopping at the next level"}, &State::brush, &Brush::stopAtWholeLevel),

      depthEnd("depth.min", "The minimum depth", DepthEnd::min),
      depthEnd("depth.max", "The maximum depth", DepthEnd::max),
      computed(
          "depth.follow-zoom", {"Following the zoom"}, [](const State& s) { return s.depths.followZoom; },
          setFollowZoom),

      computed(
          "layer.curve", {"The curve"}, [](const State& s) { return s.drawing().current().rule->name(); },
          [](State& s, const std::string& name) { return withCurve(s, name, &State::changeCurve); }),
      field("layer.show", {"What is shown"}, &LineStyle::show),
      field("layer.colour", {"The line's colour"}, &LineStyle::colour),
      field("layer.cell-colour", {"The cells' colour"}, &LineStyle::cellColour),
      field("layer.corners", {"The corners"}, &LineStyle::corners),
      field("layer.width", {"The width mode"}, &LineStyle::width),
      field("layer.pen", {"The pen's width in mm", kMinPen, kMaxPen}, &LineStyle::pen),
      field("layer.end-marks", {"The end marks"}, &LineStyle::endMarks),

      computed(
          "page.size", {"The page size"}, [](const State& s) { return s.drawing().page.sizeName(); }, setPageSize),
      pageSide("page.width", "The page's width in mm", &Vec::x),
      pageSide("page.height", "The page's height in mm", &Vec::y),
      ofDrawing(
          "page.landscape", {"Landscape"}, [](const Drawing& d) { return d.page.size.x > d.page.size.y; },
          [](Drawing& d, bool wide) {
            const auto [least, most] = std::minmax({d.page.size.x, d.page.size.y});
            d.resizePage(wide ? Vec{most, least} : Vec{least, most});
          }),
      ofDrawing(
          "page.paper", {"The paper's colour"}, [](const Drawing& d) { return d.page.paper; },
          [](Drawing& d, Colour paper) { d.page.paper = paper; }),
      field("drawing.title", {"The title"}, &Drawing::title),
      field("drawing.author", {"The author"}, &Drawing::author),

      computed(
          "view.zoom", {"The zoom", Camera::kMinZoom, Camera::kMaxZoom}, [](const State& s) { return s.camera.zoom(); },
          [](State& s, double zoom) { s.camera.zoomBy(zoom / s.camera.zoom(), middle(s)); }),
      computed(
          "view.angle", {"The view's angle", -360, 360}, [](const State& s) { return s.camera.angle(); },
          [](State& s, double angle) { s.camera.turnTo(angle, middle(s)); }),
      computed(
          "view.flipped", {"Flipping"}, [](const State& s) { return s.camera.flipped(); },
          [](State& s, bool flipped) {
            if (flipped != s.camera.flipped()) s.camera.flip(middle(s));
          }),
      computed(
          "view.curve", {"The curve"}, [](const State& s) { return s.shownCurve()->name(); }, setShownCurve),
      field("view.guide", {"Showing the region's edge"}, &State::showGuide),
      field("view.true-width", {"True pen width"}, &State::trueWidth),

      field("input.pressure-curve", {"The pressure curve", -1, 1}, &State::input, &InputSettings::pressureCurve),
      field("input.stabiliser", {"The stabiliser", 0, 100}, &State::input, &InputSettings::stabiliser),
      field("input.fingers", {"What fingers do"}, &State::input, &InputSettings::fingers),

      field("ui.visible", {"Showing the panels"}, &State::uiVisible),
      computed(
          "ui.sheet", {"Showing the sheet"}, [](const State& s) { return s.sheetOpen; },
          [](State& s, bool open) { s.setSheet(open); }),
      computed(
          "ui.dialog", {"The dialog"}, [](const State& s) { return s.in(Place::ruleEditor) ? Dialog::rule : s.dialog; },
          setDialog),
  };
}

}  // namespace

std::span<const Setting> settings() {
  static const std::vector<Setting> kSettings = [] {
    std::vector<Setting> all = makeSettings();
    for (const Feature& feature : features()) all.insert(all.end(), feature.settings.begin(), feature.settings.end());
    return all;
  }();
  return kSettings;
}

Result<const Setting*> findSetting(std::string_view key) {
  const auto found = std::ranges::find(settings(), key, &Setting::key);
  if (found == settings().end())
    return fail(fmt::format("There is no setting called {}.", inQuotes(key)), "flowpaint.settings() lists them.");
  return &*found;
}

Result<Value> getSetting(const State& state, std::string_view key) {
  return findSetting(key).map([&](const Setting* setting) { return setting->get(state); });
}

Args settingsUnder(const State& state, std::string_view prefix) {
  Args values;
  for (const Setting& setting : settings())
    if (setting.key.starts_with(prefix)) values[std::string(setting.key)] = setting.get(state);
  return values;
}

Result<> setSetting(State& state, std::string_view key, const Value& value) {
  return findSetting(key).and_then([&](const Setting* setting) { return setting->set(state, value); });
}

}  // namespace fp
