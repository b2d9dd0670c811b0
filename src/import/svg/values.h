// The values of an SVG file's attributes. nanosvg reads those that have a grammar of their own.
#pragma once

#include <optional>
#include <pugixml.hpp>
#include <string_view>

#include "geom/colour.h"
#include "ornament/contour.h"

namespace fp::svg {

struct Paint {
  Colour colour;
  double opacity = 1;
};

struct Geometry {
  ornament::Shape lines;
  std::vector<bool> closed;  // For each of them.
};

// Without the spaces and quotation marks round it.
std::string_view trimmed(std::string_view text);
// Removes and returns the text up to a separator.
std::string_view takeUpTo(std::string_view& text, char separator);
std::string_view localName(pugi::xml_node node);

// In pixels. `whole` is what 100% stands for.
double lengthOf(std::string_view text, double whole, double usual = 0);
// From 0 to 1, and 1 if it is not given.
double opacityOf(std::string_view text);
// Nothing for a notation that only browsers read, such as hsl().
std::optional<Paint> paintOf(std::string_view colour);
Frame frameOf(std::string_view transform);
// Empty if the element has none.
Box viewBoxOf(pugi::xml_node node);
// A path's or a basic shape's lines, in its own coordinates. `page` is what per cent lengths refer to.
Geometry geometryOf(pugi::xml_node node, Vec page);

}  // namespace fp::svg
