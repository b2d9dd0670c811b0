#version 300 es
// One corner of the rectangle round a capsule, or of a filled polygon. Lengths are pixels, y down.

layout(location = 0) in vec2 position;
layout(location = 1) in vec2 fromMiddle;  // Along and across the segment.
layout(location = 2) in vec3 shape;       // Half the segment's length, the width, the opacity.

uniform vec2 size;

out vec2 place;
flat out vec3 capsule;

void main() {
  place = fromMiddle;
  capsule = shape;
  gl_Position = vec4(2.0 * position.x / size.x - 1.0, 1.0 - 2.0 * position.y / size.y, 0.0, 1.0);
}
