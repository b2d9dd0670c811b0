#version 300 es
// page.frag's commonest case, at two thirds of its cost without a GPU: a plain layer, well inside the page.
precision highp float;

uniform sampler2D picture;

in vec2 source;
flat in vec4 paper;
flat in vec4 lineOnPaper;
flat in vec4 cellOnPaper;

out vec4 colour;

void main() {
  vec2 cover = texture(picture, source).rg * float(source == clamp(source, 0.0, 1.0));
  colour = mix(mix(paper, cellOnPaper, cover.g), lineOnPaper, cover.r);
}
