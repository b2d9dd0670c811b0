#version 300 es
// Copies a cached picture to where a new view has it.
precision highp float;

uniform sampler2D picture;

in vec2 source;

out vec4 cover;

void main() {
  cover = texture(picture, source) * float(source == clamp(source, 0.0, 1.0));
}
