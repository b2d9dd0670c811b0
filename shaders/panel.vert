#version 300 es
// One of ImGui's vertices. Lengths are pixels, y down.

layout(location = 0) in vec2 position;
layout(location = 1) in vec2 inTexture;
layout(location = 2) in vec4 ink;

uniform vec2 size;

out vec2 source;
out vec4 tint;

void main() {
  source = inTexture;
  tint = ink;
  gl_Position = vec4(2.0 * position.x / size.x - 1.0, 1.0 - 2.0 * position.y / size.y, 0.0, 1.0);
}
