#include "import/svg_flatten.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <pugixml.hpp>
#include <vector>

#include "base/names.h"
#include "base/words.h"
#include "import/text_file.h"

namespace fp {
namespace {

constexpr int kDeepestSvg = 64;
constexpr std::size_t kMostSvgElements = 20'000;  // Counting each use of one.
constexpr std::size_t kMostSvgRules = 2000;
constexpr std::size_t kMostSvgBytes = 4 << 20;

using Properties = std::map<std::string, std::string, std::less<>>;

constexpr auto kInherited = names("fill", "stroke", "stroke-width", "fill-rule", "fill-opacity", "stroke-opacity",
                                  "color", "visibility", "stroke-dasharray");
constexpr auto kUninherited = names("display", "opacity", "clip-path", "mask", "filter", "stop-color", "marker-start",
                                    "marker-mid", "marker-end");
constexpr auto kSvgShapes = names("path", "rect", "circle", "ellipse", "line", "polyline", "polygon");
constexpr auto kSvgGeometry =
    names("d", "points", "x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "x1", "y1", "x2", "y2");

std::string_view trimmedCss(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n\"'");
  return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(" \t\r\n\"'") + 1 - first);
}

// Removes and returns the text up to a separator.
std::string_view takeUpTo(std::string_view& text, char separator) {
  const std::string_view piece = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(piece.size() + 1, text.size()));
  return piece;
}

std::string_view localName(pugi::xml_node node) {
  const std::string_view name = node.name();
  return name.starts_with("svg:") ? name.substr(4) : name;
}

// A value with only the characters that geometry and colours need.
std::string harmless(std::string_view value) {
  std::string text(value);
  for (char& c : text)
    if (std::isalnum(static_cast<unsigned char>(c)) == 0 &&
        std::string_view(".,-+()#%").find(c) == std::string_view::npos)
      c = ' ';
  return text;
}

void declare(Properties& properties, std::string_view declarations) {
  while (!declarations.empty()) {
    std::string_view value = takeUpTo(declarations, ';');
    const std::string_view name = trimmedCss(takeUpTo(value, ':'));
    if (std::ranges::count(kInherited, name) + std::ranges::count(kUninherited, name) > 0)
      properties[std::string(name)] = trimmedCss(takeUpTo(value, '!').substr(0, 200));
  }
}

std::string_view valueOf(const Properties& properties, std::string_view name) {
  const auto found = properties.find(name);
  return found == properties.end() ? std::string_view() : found->second;
}

class Flattener {
 public:
  explicit Flattener(pugi::xml_node root) : root_(root) {
    root.find_node([&](pugi::xml_node node) {
      if (const std::string_view id = node.attribute("id").value(); !id.empty()) byId_.emplace(id, node);
      if (localName(node) == "script") leaveOut("scripts"_t);
      if (localName(node).starts_with("animate")) leaveOut("animation"_t);
      for (const pugi::xml_node text : node.children())
        if (localName(node) == "style") addRules(text.value());
      return false;
    });
  }

  Result<FlatSvg> flatten() {
    flat_.text = R"(<svg width="100" height="100" viewBox="0 0 100 100">)";
    visit(root_, {}, {}, 0);
    if (visited_ > kMostSvgElements || flat_.text.size() > kMostSvgBytes)
      return fail("The SVG file is too intricate for clip art."_t, "Save just one leaf or flower, and simplify it."_t);
    flat_.text += "</svg>";
    flat_.page = pageOf(root_);
    return std::move(flat_);
  }

 private:
  void leaveOut(Phrase what) { flat_.unused.insert(what.text()); }

  void addRules(std::string sheet) {
    for (std::size_t at = sheet.find("/*"); at != std::string::npos; at = sheet.find("/*", at))
      for (const std::size_t end = std::min(sheet.find("*/", at), sheet.size() - 2) + 2; at < end; ++at)
        sheet[at] = ' ';
    for (std::string_view rest = sheet; !trimmedCss(rest).empty() && rules_.size() < kMostSvgRules;) {
      std::string_view body = takeUpTo(rest, '}');
      std::string_view selectors = takeUpTo(body, '{');
      selectors.remove_prefix(selectors.rfind(';') + 1);  // An @import before it.
      Properties declared;
      declare(declared, body);
      while (!selectors.empty() && rules_.size() < kMostSvgRules) {
        const std::string_view selector = trimmedCss(takeUpTo(selectors, ','));
        if (selector.find_first_of(" >+~:[@") != std::string_view::npos) leaveOut("complex style rules"_t);
        rules_.emplace(selector, std::pair(rules_.size(), declared));
      }
    }
  }

  // What an element itself says: its attributes, then rules for its name, classes and id, then its style.
  [[nodiscard]] Properties ownProperties(pugi::xml_node node) const {
    Properties own;
    for (const pugi::xml_attribute attribute : node.attributes())
      if (std::string_view(attribute.name()) != "d")
        declare(own, fmt::format("{}:{:.200}", attribute.name(), attribute.value()));
    const auto apply = [&](const std::vector<std::string>& selectors) {
      std::map<std::size_t, const Properties*> inOrder;
      for (const std::string& selector : selectors)
        for (auto [rule, end] = rules_.equal_range(selector); rule != end; ++rule)
          inOrder[rule->second.first] = &rule->second.second;
      for (const auto& rule : inOrder)
        for (const auto& [name, value] : *rule.second) own[name] = value;
    };
    apply({std::string(localName(node))});
    std::vector<std::string> classes;
    for (std::string_view rest = node.attribute("class").value(); !rest.empty() && classes.size() < 32;) {
      classes.push_back(fmt::format(".{}", takeUpTo(rest, ' ')));
      classes.push_back(std::string(localName(node)) + classes.back());
    }
    apply(classes);
    apply({fmt::format("#{}", node.attribute("id").value())});
    declare(own, std::string_view(node.attribute("style").value()).substr(0, 4000));
    return own;
  }

  // What "#id" or "url(#id)" names.
  [[nodiscard]] pugi::xml_node target(std::string_view reference) const {
    if (reference.starts_with("url(")) reference = trimmedCss(reference.substr(4, reference.find(')') - 4));
    const auto found = reference.starts_with('#') ? byId_.find(reference.substr(1)) : byId_.end();
    return found == byId_.end() ? pugi::xml_node() : found->second;
  }

  [[nodiscard]] pugi::xml_node linked(pugi::xml_node node) const {
    return target(node.attribute("href").as_string(node.attribute("xlink:href").value()));
  }

  // A plain colour for a fill or a stroke.
  std::string plainPaint(const Properties& properties, const std::string& name, std::string_view usual) {
    std::string_view value = valueOf(properties, name);
    const double opacity = parseNumber(valueOf(properties, name + "-opacity")).value_or(1);
    if (value == "currentColor") value = valueOf(properties, "color").empty() ? "black" : valueOf(properties, "color");
    if (value.empty()) value = usual;
    if (value == "none" || value == "transparent") return "none";
    if (opacity < 0.99) leaveOut("transparency"_t);
    if (opacity < 0.3) return "none";
    if (!value.starts_with("url(")) return harmless(lowerCase(value));
    pugi::xml_node server = target(value);
    if (!localName(server).ends_with("Gradient")) {
      leaveOut("patterns"_t);
      return "none";
    }
    leaveOut("gradients (each is one colour)"_t);
    for (int hop = 0; hop < 8 && server.first_child().empty(); ++hop) server = linked(server);
    std::vector<pugi::xml_node> stops;
    for (const pugi::xml_node stop : server.children())
      if (localName(stop) == "stop" && stops.size() < 32) stops.push_back(stop);
    const Properties middle = ownProperties(stops.empty() ? server : stops[(stops.size() - 1) / 2]);
    return valueOf(middle, "stop-color").empty() ? "black" : harmless(valueOf(middle, "stop-color"));
  }

  void noteEffects(const Properties& own) {
    const auto has = [&](std::string_view name) { return !valueOf(own, name).empty() && valueOf(own, name) != "none"; };
    // Figma clips everything to the frame's rectangle, which cuts nothing off that matters.
    const pugi::xml_node clip = target(valueOf(own, "clip-path"));
    if (has("clip-path") && (localName(clip.first_child()) != "rect" || clip.first_child() != clip.last_child()))
      leaveOut("clipping paths"_t);
    if (has("mask")) leaveOut("masks"_t);
    if (has("filter")) leaveOut("filters"_t);
    if (has("stroke-dasharray")) leaveOut("dashes"_t);
    if (has("marker-start") || has("marker-mid") || has("marker-end")) leaveOut("markers"_t);
    if (parseNumber(valueOf(own, "opacity")).value_or(1) < 0.99) leaveOut("transparency"_t);
  }

  [[nodiscard]] bool isBackground(pugi::xml_node node) const {
    std::string_view box = root_.attribute("viewBox").value();
    for (int skipped = 0; skipped < 2; ++skipped) takeUpTo(box, ' ');
    const auto covers = [&](const char* side) {
      const pugi::xml_attribute size = node.attribute(side);
      const double whole = parseNumber(takeUpTo(box, ' ')).value_or(root_.attribute(side).as_double(1e300));
      return std::string_view(size.value()) == "100%" || size.as_double() >= whole;
    };
    return shapes_ == 0 && localName(node) == "rect" && !node.next_sibling().empty() && covers("width") &&
           covers("height");
  }

  void addShape(pugi::xml_node node, const Properties& properties, const std::string& transform) {
    if (valueOf(properties, "visibility") == "hidden") return;
    if (isBackground(node)) {
      leaveOut("its background"_t);
      return;
    }
    ++shapes_;
    flat_.text += fmt::format(R"(<{} transform="{}" fill="{}" stroke="{}")", localName(node), transform,
                              plainPaint(properties, "fill", "black"), plainPaint(properties, "stroke", "none"));
    for (const char* name : {"stroke-width", "fill-rule"})
      if (!valueOf(properties, name).empty())
        flat_.text += fmt::format(R"( {}="{}")", name, harmless(valueOf(properties, name)));
    for (const pugi::xml_attribute attribute : node.attributes())
      if (std::ranges::count(kSvgGeometry, attribute.name()) > 0)
        flat_.text += fmt::format(R"( {}="{}")", attribute.name(), harmless(attribute.value()));
    flat_.text += "/>";
  }

  static std::array<double, 4> viewBoxOf(pugi::xml_node node) {
    std::string text = node.attribute("viewBox").value();
    std::ranges::replace(text, ',', ' ');
    std::string_view rest = text;
    std::array<double, 4> view{};
    for (double& number : view) {
      rest = trimmedCss(rest);
      number = parseNumber(takeUpTo(rest, ' ')).value_or(0);
    }
    return view;
  }

  static Box pageOf(pugi::xml_node root) {
    auto [left, top, width, height] = viewBoxOf(root);
    const auto pixels = [&](const char* side) {
      const std::string_view text = root.attribute(side).value();
      for (const auto& [unit, size] :
           {std::pair{"mm", 96 / 25.4}, {"cm", 96 / 2.54}, {"in", 96}, {"pt", 96.0 / 72}, {"%", 0}})
        if (text.ends_with(unit)) return root.attribute(side).as_double() * size;
      return root.attribute(side).as_double();
    };
    if (width <= 0 || height <= 0)
      std::tie(left, top, width, height) = std::tuple(0, 0, pixels("width"), pixels("height"));
    const bool sane = width > 1e-9 && height > 1e-9 && std::abs(left) + std::abs(top) + width + height < 1e12;
    return sane ? Box{{left, top}, {left + width, top + height}} : Box();
  }

  // How a <use> or an inner <svg> places its content.
  static std::string placing(pugi::xml_node node, pugi::xml_node content) {
    std::string transform =
        fmt::format(" translate({} {})", node.attribute("x").as_double(), node.attribute("y").as_double());
    const std::array<double, 4> view = viewBoxOf(content);
    if (view[2] <= 0 || view[3] <= 0) return transform;
    const double width = node.attribute("width").as_double(view[2]);
    const double height = node.attribute("height").as_double(view[3]);
    return transform + fmt::format(" translate({} {}) scale({}) translate({} {})", width / 2, height / 2,
                                   std::min(width / view[2], height / view[3]), -view[0] - view[2] / 2,
                                   -view[1] - view[3] / 2);
  }

  void visit(pugi::xml_node node, Properties properties, std::string transform, int depth) {
    if (depth > kDeepestSvg || transform.size() > 20'000) visited_ = kMostSvgElements;
    if (++visited_ > kMostSvgElements || flat_.text.size() > kMostSvgBytes) return;
    const std::string_view name = localName(node);
    const Properties own = ownProperties(node);
    if (valueOf(own, "display") == "none" || parseNumber(valueOf(own, "opacity")).value_or(1) < 0.05) return;
    noteEffects(own);
    for (const auto& [property, value] : own)
      if (value != "inherit") properties[property] = value;
    transform += " " + harmless(node.attribute("transform").value());

    pugi::xml_node group = name == "g" || name == "svg" || name == "a" || name == "switch" ? node : pugi::xml_node();
    if (std::ranges::count(kSvgShapes, name) > 0) addShape(node, properties, transform);
    if (name == "text" || name == "flowRoot") leaveOut("text"_t);
    if (name == "image") leaveOut("images"_t);
    if (name == "foreignObject" && localName(node.parent()) != "switch") leaveOut("embedded HTML"_t);
    if (name == "svg" && depth > 0) transform += placing(node, node);
    if (name == "use") {
      const pugi::xml_node used = linked(node);
      if (used.empty()) leaveOut("links to other files"_t);
      transform += placing(node, used);
      if (localName(used) == "symbol") group = used;
      if (group.empty()) visit(used, properties, transform, depth + 1);
    }
    for (const pugi::xml_node child : group.children())
      if (visited_ <= kMostSvgElements) visit(child, properties, transform, depth + 1);
  }

  pugi::xml_node root_;
  std::map<std::string_view, pugi::xml_node> byId_;
  std::multimap<std::string, std::pair<std::size_t, Properties>> rules_;  // By selector, each with its place in order.
  FlatSvg flat_;
  std::size_t visited_ = 0;
  std::size_t shapes_ = 0;
};

}  // namespace

Result<FlatSvg> flattenSvg(std::string_view bytes) {
  // Only shapes are kept, so a file in any encoding that its declaration may name is read rightly.
  const std::string text = toRoughUtf8(bytes);
  pugi::xml_document document;
  if (const auto parsed = document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
      !parsed)
    return fail("The SVG file is damaged on line {}: {}."_t(
                    1 + std::ranges::count(std::string_view(text).substr(0, parsed.offset), '\n'),
                    lowerCase(parsed.description())),
                "Save it again from the program that made it."_t);
  if (localName(document.document_element()) != "svg")
    return fail("This is not an SVG file."_t, "Save the clip art as plain SVG."_t);
  return Flattener(document.document_element()).flatten();
}

}  // namespace fp
