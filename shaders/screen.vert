#version 300 es
// One triangle that covers the target, with two affine functions of the pixel (x, y, 1), y down.

uniform vec2 size;
uniform mat3x2 toSource;
uniform mat3x4 toEdges;

out vec2 source;
out vec4 edges;

void main() {
  vec2 corner = vec2(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0);
  vec3 pixel = vec3(0.5 * vec2(corner.x + 1.0, 1.0 - corner.y) * size, 1.0);
  source = toSource * pixel;
  edges = toEdges * pixel;
  gl_Position = vec4(corner, 0.0, 1.0);
}
