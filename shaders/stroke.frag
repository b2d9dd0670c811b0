#version 300 es
// The share of a pixel that a capsule covers; geom/stroker.h gives the formula. The colour mask picks the ink.
precision highp float;

in vec2 place;
flat in vec3 capsule;

out vec4 cover;

void main() {
  float away = length(vec2(max(abs(place.x) - capsule.x, 0.0), place.y));
  cover = vec4(clamp(min(0.5 * capsule.y + 0.5 - away, capsule.y), 0.0, 1.0) * capsule.z);
}
