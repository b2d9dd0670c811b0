// Enough of CSS for what drawing programs write. The page has the browser resolve a file's styles first.
#pragma once

#include <map>
#include <pugixml.hpp>
#include <string>

namespace fp::svg {

struct Properties {
  std::map<std::string, std::string, std::less<>> values;

  // Empty if it is not set.
  std::string_view operator[](std::string_view name) const;
  [[nodiscard]] bool has(std::string_view name) const { return !(*this)[name].empty() && (*this)[name] != "none"; }
  void declare(std::string_view declarations);
  // Takes over what a child says itself.
  void overlay(const Properties& own);
};

class StyleSheet {
 public:
  // Returns whether all its selectors are simple enough: a name, a class, both, or an id.
  bool add(std::string sheet);
  // What an element itself says: its attributes, then rules for its name, classes and id, then its style.
  [[nodiscard]] Properties of(pugi::xml_node node) const;

 private:
  std::multimap<std::string, std::pair<std::size_t, Properties>> rules_;  // By selector, each with its place in order.
};

}  // namespace fp::svg
