#include "import/svg/styles.h"

#include <fmt/core.h>

#include "base/names.h"
#include "import/svg/values.h"

namespace fp::svg {
namespace {

constexpr std::size_t kMostRules = 2000;

// web/files/clip_art.ts has the same list.
constexpr auto kProperties =
    names("fill", "fill-opacity", "fill-rule", "stroke", "stroke-opacity", "stroke-width", "stroke-linecap",
          "stroke-linejoin", "stroke-miterlimit", "stroke-dasharray", "stroke-dashoffset", "paint-order", "color",
          "visibility", "display", "opacity", "clip-path", "clip-rule", "mask", "filter", "mix-blend-mode",
          "vector-effect", "stop-color", "stop-opacity", "marker-start", "marker-mid", "marker-end");

}  // namespace

std::string_view Properties::operator[](std::string_view name) const {
  const auto found = values.find(name);
  return found == values.end() ? std::string_view() : found->second;
}

void Properties::declare(std::string_view declarations) {
  while (!declarations.empty()) {
    std::string_view value = takeUpTo(declarations, ';');
    const std::string_view name = trimmed(takeUpTo(value, ':'));
    if (std::ranges::count(kProperties, name) > 0 || name == "transform")
      values[std::string(name)] = trimmed(takeUpTo(value, '!').substr(0, 200));
  }
}

void Properties::overlay(const Properties& own) {
  for (const auto& [name, value] : own.values)
    if (value != "inherit") values[name] = value;
}

bool StyleSheet::add(std::string sheet) {
  for (std::size_t at = sheet.find("/*"); at != std::string::npos; at = sheet.find("/*", at))
    for (const std::size_t end = std::min(sheet.find("*/", at), sheet.size() - 2) + 2; at < end; ++at) sheet[at] = ' ';
  bool simple = true;
  for (std::string_view rest = sheet; !trimmed(rest).empty() && rules_.size() < kMostRules;) {
    std::string_view body = takeUpTo(rest, '}');
    std::string_view selectors = takeUpTo(body, '{');
    selectors.remove_prefix(selectors.rfind(';') + 1);  // An @import before it.
    Properties declared;
    declared.declare(body);
    while (!selectors.empty() && rules_.size() < kMostRules) {
      const std::string_view selector = trimmed(takeUpTo(selectors, ','));
      simple = simple && selector.find_first_of(" >+~:[@") == std::string_view::npos;
      rules_.emplace(selector, std::pair(rules_.size(), declared));
    }
  }
  return simple;
}

Properties StyleSheet::of(pugi::xml_node node) const {
  Properties own;
  for (const pugi::xml_attribute attribute : node.attributes())
    if (std::ranges::count(kProperties, attribute.name()) > 0)
      own.declare(fmt::format("{}:{:.200}", attribute.name(), attribute.value()));
  const auto apply = [&](const std::vector<std::string>& selectors) {
    std::map<std::size_t, const Properties*> inOrder;
    for (const std::string& selector : selectors)
      for (auto [rule, end] = rules_.equal_range(selector); rule != end; ++rule)
        inOrder[rule->second.first] = &rule->second.second;
    for (const auto& rule : inOrder) own.overlay(*rule.second);
  };
  apply({std::string(localName(node))});
  std::vector<std::string> classes;
  for (std::string_view rest = node.attribute("class").value(); !rest.empty() && classes.size() < 32;) {
    classes.push_back(fmt::format(".{}", takeUpTo(rest, ' ')));
    classes.push_back(std::string(localName(node)) + classes.back());
  }
  apply(classes);
  apply({fmt::format("#{}", node.attribute("id").value())});
  own.declare(std::string_view(node.attribute("style").value()).substr(0, 4000));
  return own;
}

}  // namespace fp::svg
