#version 300 es
// Colours a layer's two inks. The bottom layer brings the paper and the desk with it; the others are premultiplied.
precision highp float;

uniform sampler2D picture;
uniform vec4 desk;
uniform vec4 paper;
uniform vec4 lineColour;
uniform vec4 cellColour;

in vec4 edges;  // Pixels inside each edge of the page.

out vec4 colour;

void main() {
  vec2 cover = texelFetch(picture, ivec2(gl_FragCoord.xy), 0).rg;
  float inside = min(min(edges.x, edges.y), min(edges.z, edges.w));
  float shadow = clamp(1.0 + inside / 7.0, 0.0, 1.0);
  vec4 around = vec4(desk.rgb * (1.0 - 0.11 * shadow * shadow * shadow), desk.a);
  colour = mix(around, mix(mix(paper, cellColour, cover.g), lineColour, cover.r), clamp(inside + 0.5, 0.0, 1.0));
}
