#version 300 es
// Shows a layer: its two inks' coverage or, with no colour for the line, its own premultiplied colours. The bottom layer
// brings the paper and the desk with it; the others are blended.
precision highp float;

uniform sampler2D picture;

in vec2 source;
in vec4 edges;  // Pixels inside each edge of the page.
flat in vec4 desk;
flat in vec4 paper;
flat in vec4 lineColour;
flat in vec4 cellColour;
flat in vec4 through;  // What the ink is multiplied by.

out vec4 colour;

void main() {
  vec4 texel = texture(picture, source) * float(source == clamp(source, 0.0, 1.0));
  vec4 ink = through * (lineColour.a > 0.0 ? mix(cellColour * texel.g, lineColour, texel.r) : texel);
  float inside = min(min(edges.x, edges.y), min(edges.z, edges.w));
  float shadow = clamp(1.0 + inside / 7.0, 0.0, 1.0);
  vec4 around = vec4(desk.rgb * (1.0 - 0.11 * shadow * shadow * shadow), desk.a);
  colour = mix(around, ink + paper * (1.0 - ink.a), clamp(inside + 0.5, 0.0, 1.0));
}
