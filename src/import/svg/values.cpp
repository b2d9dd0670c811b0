#include "import/svg/values.h"

#include <fmt/core.h>
#include <nanosvg.h>

#include <memory>

#include "base/names.h"
#include "base/words.h"

namespace fp::svg {
namespace {

constexpr double kLargestNumber = 1e12;

// A value with only the characters that geometry and colours need.
std::string harmless(std::string_view value) {
  std::string text(value);
  for (char& c : text)
    if (std::isalnum(static_cast<unsigned char>(c)) == 0 &&
        std::string_view(".,-+()#%").find(c) == std::string_view::npos)
      c = ' ';
  return text;
}

// What nanosvg makes of one element. Null if that has no line.
std::shared_ptr<const NSVGshape> parsedAlone(std::string_view element) {
  std::string file = fmt::format(R"(<svg width="1" height="1" viewBox="0 0 1 1"><{}/></svg>)", element);
  const std::shared_ptr<NSVGimage> image(nsvgParse(file.data(), "px", 96), nsvgDelete);
  return {image, image ? image->shapes : nullptr};
}

std::shared_ptr<const NSVGshape> lineWith(std::string_view attribute, std::string_view value) {
  return parsedAlone(fmt::format(R"(path d="M0 0H1" {}="{}")", attribute, harmless(value)));
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n\"'");
  return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(" \t\r\n\"'") + 1 - first);
}

std::string_view takeUpTo(std::string_view& text, char separator) {
  const std::string_view piece = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(piece.size() + 1, text.size()));
  return piece;
}

std::string_view localName(pugi::xml_node node) {
  const std::string_view name = node.name();
  return name.starts_with("svg:") ? name.substr(4) : name;
}

double lengthOf(std::string_view text, double whole, double usual) {
  text = trimmed(text);
  const std::size_t digits = text.find_last_of("0123456789.") + 1;
  const std::optional<double> number = parseNumber(text.substr(0, digits));
  if (!number || std::abs(*number) > kLargestNumber) return usual;
  for (const auto& [unit, size] : {std::pair{"mm", 96 / 25.4},
                                   {"cm", 96 / 2.54},
                                   {"in", 96},
                                   {"pt", 96.0 / 72},
                                   {"pc", 16},
                                   {"em", 16},
                                   {"%", whole / 100}})
    if (text.substr(digits) == unit) return *number * size;
  return *number;
}

double opacityOf(std::string_view text) { return std::clamp(lengthOf(text, 1, 1), 0.0, 1.0); }

std::optional<Paint> paintOf(std::string_view colour) {
  std::string text = lowerCase(trimmed(colour));
  if (text == "none" || text == "transparent") return Paint{{}, 0};
  double opacity = 1;
  if (text.starts_with("rgba(") && text.ends_with(')') && std::ranges::count(text, ',') == 3) {
    const std::size_t last = text.rfind(',');
    opacity = opacityOf(text.substr(last + 1, text.size() - last - 2));
    text = "rgb" + text.substr(4, last - 4) + ")";
  }
  if (text.starts_with('#') && text.size() != 4 && text.size() != 7) return std::nullopt;
  const auto line = lineWith("fill", text);
  if (!line || line->fill.type != NSVG_PAINT_COLOR) return std::nullopt;
  const auto byte = [&](unsigned i) { return static_cast<std::uint8_t>(line->fill.color >> 8 * i); };
  const Colour read{byte(0), byte(1), byte(2)};
  // nanosvg gives this for whatever it does not know.
  const bool unknown = read == Colour::rgb(0x808080) && !text.starts_with('#') && !text.starts_with("gr") &&
                       (!text.starts_with("rgb(") || std::ranges::count(text, ',') != 2);
  return unknown ? std::nullopt : std::optional(Paint{read, opacity});
}

Frame frameOf(std::string_view transform) {
  const auto line = transform.empty() ? nullptr : lineWith("transform", transform);
  if (!line) return {};
  const auto& m = line->xform;
  return {{m[4], m[5]}, {m[0], m[1]}, {m[2], m[3]}};
}

Box viewBoxOf(pugi::xml_node node) {
  std::string text = node.attribute("viewBox").value();
  std::ranges::replace(text, ',', ' ');
  std::string_view rest = text;
  std::array<double, 4> view{};
  for (double& number : view) {
    rest = trimmed(rest);
    number = lengthOf(takeUpTo(rest, ' '), 0);
  }
  const auto [left, top, width, height] = view;
  return width > 1e-9 && height > 1e-9 ? Box{{left, top}, {left + width, top + height}} : Box();
}

Geometry geometryOf(pugi::xml_node node, Vec page) {
  constexpr auto kAcross = names("x", "width", "cx", "rx", "x1", "x2");
  constexpr auto kDown = names("y", "height", "cy", "ry", "y1", "y2");
  std::string element(localName(node));
  for (const pugi::xml_attribute attribute : node.attributes()) {
    const std::string_view name = attribute.name();
    const auto add = [&](double whole) {
      element += fmt::format(R"( {}="{}")", name, lengthOf(attribute.value(), whole));
    };
    if (name == "d" || name == "points") element += fmt::format(R"( {}="{}")", name, harmless(attribute.value()));
    if (name == "r") add(length(page) / std::sqrt(2));
    if (std::ranges::count(kAcross, name) > 0) add(page.x);
    if (std::ranges::count(kDown, name) > 0) add(page.y);
  }
  Geometry geometry;
  const auto drawn = parsedAlone(element);
  for (const NSVGpath* path = drawn ? drawn->paths : nullptr; path != nullptr; path = path->next) {
    const std::span<const float> numbers(path->pts, 2 * static_cast<std::size_t>(path->npts));
    if (!std::ranges::all_of(numbers, [](double number) { return std::abs(number) < kLargestNumber; })) continue;
    const auto point = [&](int i) { return Vec{numbers[2 * i], numbers[2 * i + 1]}; };
    ornament::Contour& line = geometry.lines.emplace_back(ornament::Contour{point(0), {}});
    for (int i = 1; i + 2 < path->npts; i += 3) line.cubics.push_back({point(i), point(i + 1), point(i + 2)});
    geometry.closed.push_back(path->closed != 0);
  }
  return geometry;
}

}  // namespace fp::svg
