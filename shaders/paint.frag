#version 300 es
// The same as ink.frag, for a layer that has its own colours.
precision highp float;

uniform sampler2D picture;

in vec2 source;
flat in vec4 paper;
flat in vec4 through;

out vec4 colour;

void main() {
  vec4 ink = through * texture(picture, source) * float(source == clamp(source, 0.0, 1.0));
  colour = ink + paper * (1.0 - ink.a);
}
