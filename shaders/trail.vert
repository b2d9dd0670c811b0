#version 300 es
// A landscape's vertex, as the camera or the sun sees it.

uniform mat4 toClip;
uniform float height;

layout(location = 0) in vec3 vertex;

out vec3 place;

void main() {
  place = vec3(vertex.xy, vertex.z * height);
  gl_Position = toClip * vec4(place, 1.0);
}
