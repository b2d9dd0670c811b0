#pragma once

#include "geom/vec.h"

namespace fp::trail {

// A point or a displacement in space, with z up.
struct Vec3 {
  double x = 0;
  double y = 0;
  double z = 0;

  [[nodiscard]] constexpr Vec flat() const { return {x, y}; }
  [[nodiscard]] constexpr Vec3 stretched(double height) const { return {x, y, z * height}; }

  bool operator==(const Vec3&) const = default;
};

// These would otherwise hide the plane's.
using fp::cross;
using fp::dot;
using fp::length;
using fp::operator+;
using fp::operator-;
using fp::operator*;

constexpr Vec3 operator+(Vec3 a, Vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
constexpr Vec3 operator-(Vec3 a, Vec3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
constexpr Vec3 operator*(Vec3 a, double k) { return {a.x * k, a.y * k, a.z * k}; }
constexpr double dot(Vec3 a, Vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
constexpr Vec3 cross(Vec3 a, Vec3 b) { return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x}; }
inline double length(Vec3 a) { return std::sqrt(dot(a, a)); }

// The same in half the room, as meshes and files hold it.
struct Vertex {
  float x = 0;
  float y = 0;
  float z = 0;

  static Vertex of(Vec p, double z) {
    return {static_cast<float>(p.x), static_cast<float>(p.y), static_cast<float>(z)};
  }
  [[nodiscard]] constexpr Vec3 point() const { return {x, y, z}; }
};

}  // namespace fp::trail
