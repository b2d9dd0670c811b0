#pragma once

#include "geom/area.h"
#include "paint/field.h"

namespace fp {

// A field's levels as bands of colour behind the line.
class Backdrop {
 public:
  struct Band {
    double level;  // In its middle. Each band lies on the one before.
    Colour colour;
    Area area;
  };

  explicit Backdrop(Field field) : field_(std::move(field)) {}

  [[nodiscard]] const Field& field() const { return field_; }
  // Over the field's points from (0, 0) to `size`. None for a formula that cannot be read.
  [[nodiscard]] const std::vector<Band>& bands(Vec size) const;

  bool operator==(const Backdrop& other) const { return field_ == other.field_; }

 private:
  Field field_;
  // Copies share what has been traced.
  std::shared_ptr<std::pair<Vec, std::vector<Band>>> traced_ = std::make_shared<std::pair<Vec, std::vector<Band>>>();
};

}  // namespace fp
