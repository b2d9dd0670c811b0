#include "app/settings.h"

#include <fmt/core.h>

#include "curve/library.h"
#include "geom/words.h"

namespace fp {
namespace {

// How one type of setting looks from outside. `name` is the setting's name in messages.
struct Kind {
  std::string_view name;
  double least = 0;
  double most = 0;
};

template <class T>
Value show(const T& value) {
  if constexpr (std::is_enum_v<T>) {
    return std::string(nameOf(value));
  } else if constexpr (std::is_same_v<T, Colour>) {
    return value.hex();
  } else if constexpr (std::is_same_v<T, Profile>) {
    return std::vector(value.knots.begin(), value.knots.end());
  } else {
    return value;
  }
}

Result<Profile> toProfile(const Value& value, std::string_view name) {
  const auto* text = std::get_if<std::string>(&value);
  if (text != nullptr && *text == "gaussian") return Profile::gaussian();
  const auto* list = std::get_if<std::vector<double>>(&value);
  if (list == nullptr || list->size() < 2 || !std::ranges::all_of(*list, [](double y) { return y >= 0 && y <= 1; }))
    return fail(mustBe(name, "\"gaussian\", or two or more strengths from 0 to 1, from the centre to the edge", value));
  Profile profile;
  for (std::size_t i = 0; i < Profile::kKnots; ++i) {
    const double place = static_cast<double>(i * (list->size() - 1)) / (Profile::kKnots - 1);
    const std::size_t before = std::min(static_cast<std::size_t>(place), list->size() - 2);
    profile.knots[i] = std::lerp((*list)[before], (*list)[before + 1], place - static_cast<double>(before));
  }
  return profile;
}

template <class T>
Result<T> read(const Value& value, const Kind& kind) {
  const auto* text = std::get_if<std::string>(&value);
  if constexpr (std::is_same_v<T, double>) {
    return toNumber(value, kind.name, kind.least, kind.most);
  } else if constexpr (std::is_same_v<T, bool>) {
    return toFlag(value, kind.name);
  } else if constexpr (std::is_same_v<T, Profile>) {
    return toProfile(value, kind.name);
  } else if constexpr (std::is_same_v<T, std::string>) {
    if (text != nullptr && text->size() <= kMaxTextBytes) return *text;
    return fail(mustBe(kind.name, fmt::format("text of at most {} bytes", kMaxTextBytes), value));
  } else if constexpr (std::is_same_v<T, Colour>) {
    if (const auto colour = text != nullptr ? Colour::parse(*text) : std::nullopt) return *colour;
    return fail(mustBe(kind.name, "a colour such as #14213d", value));
  } else {
    if (const auto choice = text != nullptr ? named<T>(*text) : std::nullopt) return *choice;
    return fail(mustBe(kind.name, oneOf(kNames<T>), value));
  }
}

// A setting with its own getter and setter. The setter returns nothing, or a Result.
template <class Get, class Set>
Setting computed(std::string_view key, const Kind& kind, Get get, Set set) {
  using T = std::remove_cvref_t<std::invoke_result_t<Get, const State&>>;
  return {key, [=](const State& state) { return show(get(state)); },
          [=](State& state, const Value& value) -> Result<> {
            const Result<T> given = read<T>(value, kind);
            if (!given) return fail(given.error());
            if constexpr (std::is_void_v<std::invoke_result_t<Set, State&, T>>) {
              set(state, *given);
              return {};
            } else {
              return set(state, *given);
            }
          },
          kind.least, kind.most};
}

// A member of the state, of a part of it, or of the drawing. A change of the drawing is an undo step.
template <class T>
Setting field(std::string_view key, const Kind& kind, T State::* member) {
  return computed(key, kind, [=](const State& s) { return s.*member; }, [=](State& s, const T& v) { s.*member = v; });
}

template <class Part, class T>
Setting field(std::string_view key, const Kind& kind, Part State::* part, T Part::* member) {
  return computed(
      key, kind, [=](const State& s) { return s.*part.*member; }, [=](State& s, const T& v) { s.*part.*member = v; });
}

template <class Get, class Change>
Setting ofDrawing(std::string_view key, const Kind& kind, Get get, Change change) {
  return computed(
      key, kind, [=](const State& state) { return get(state.drawing()); },
      [=](State& state, const auto& value) {
        Drawing drawing = state.drawing();
        change(drawing, value);
        return state.commit(std::move(drawing));
      });
}

template <class T>
Setting field(std::string_view key, const Kind& kind, T Drawing::* member) {
  return ofDrawing(
      key, kind, [=](const Drawing& d) { return d.*member; }, [=](Drawing& d, const T& v) { d.*member = v; });
}

template <class T>
Setting field(std::string_view key, const Kind& kind, T LineStyle::* member) {
  return ofDrawing(
      key, kind, [=](const Drawing& d) { return d.current().style.*member; },
      [=](Drawing& d, const T& v) { d.current().style.*member = v; });
}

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
          s.setDepth(end, Level::of(checked));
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

Result<> setCurve(State& state, const std::string& name) {
  const auto builtIn = findRule(name);
  if (!builtIn && name == state.drawing().current().rule->name()) return {};
  return builtIn.and_then([&](const RulePtr& rule) { return state.changeCurve(rule); });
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
          "depth.follow-zoom", {"Following the zoom"}, [](const State& s) { return s.followZoom; },
          [](State& s, bool follow) { s.setFollowZoom(follow); }),

      computed(
          "layer.curve", {"The curve"}, [](const State& s) { return s.drawing().current().rule->name(); }, setCurve),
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
      field("view.guide", {"Showing the region's edge"}, &State::showGuide),
      field("view.true-width", {"True pen width"}, &State::trueWidth),

      field("input.pressure-curve", {"The pressure curve", -1, 1}, &State::input, &InputSettings::pressureCurve),
      field("input.stabiliser", {"The stabiliser", 0, 100}, &State::input, &InputSettings::stabiliser),
      field("input.fingers", {"What fingers do"}, &State::input, &InputSettings::fingers),

      field("export.format", {"The format"}, &State::exportFormat),
      field("export.area", {"The area"}, &State::exportArea),
      field("ui.visible", {"Showing the panels"}, &State::uiVisible),
      computed(
          "ui.sheet", {"Showing the sheet"}, [](const State& s) { return s.sheetOpen; },
          [](State& s, bool open) { s.setSheet(open); }),
      field("ui.dialog", {"The dialog"}, &State::dialog),
  };
}

}  // namespace

std::span<const Setting> settings() {
  static const std::vector<Setting> kSettings = makeSettings();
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

Result<> setSetting(State& state, std::string_view key, const Value& value) {
  return findSetting(key).and_then([&](const Setting* setting) { return setting->set(state, value); });
}

}  // namespace fp
