#version 300 es
precision highp float;

uniform sampler2D picture;

in vec2 source;
in vec4 tint;

out vec4 colour;

void main() {
  colour = tint * texture(picture, source);
}
