#version 300 es
// One triangle that covers the target, with two affine functions of the pixel (x, y, 1), y down. The colours pass
// through here because software GL reads a fragment shader's uniforms anew for every pixel, at more cost than all else.

uniform vec2 size;
uniform mat3x2 toSource;
uniform mat3x4 toEdges;
uniform vec4 colours[5];

out vec2 source;
out vec4 edges;
flat out vec4 desk;
flat out vec4 paper;
flat out vec4 lineColour;
flat out vec4 cellColour;
flat out vec4 through;
flat out vec4 lineOnPaper;
flat out vec4 cellOnPaper;

void main() {
  vec2 corner = vec2(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0);
  vec3 pixel = vec3(0.5 * vec2(corner.x + 1.0, 1.0 - corner.y) * size, 1.0);
  source = toSource * pixel;
  edges = toEdges * pixel;
  desk = colours[0];
  paper = colours[1];
  lineColour = colours[2];
  cellColour = colours[3];
  through = colours[4];
  lineOnPaper = through * lineColour + paper * (1.0 - through.a);
  cellOnPaper = through * cellColour + paper * (1.0 - through.a);
  gl_Position = vec4(corner, 0.0, 1.0);
}
