#version 300 es
// Lights a landscape with the sun and the sky. Level ground in the open shows exactly its material's colour.
precision highp float;

uniform float height;
uniform vec4 colour;    // Linear, with the opacity.
uniform float emitted;
uniform float byHeight;  // How much of the trail's colour it takes.
uniform highp sampler2D gradient;  // Colours and opacities above, emitted shares below.

uniform vec3 sun;
uniform vec3 skyColour;  // The sun gives the rest of white.
uniform mat4 toShadow;
uniform highp sampler2DShadow shadows;
uniform vec2 shadowStep;  // From tap to tap in the map, and the same in the scene.
uniform int rings;
uniform float shadowStrength;

// The landscape's heights, blurred: the slope in x and y, and the mean height nearby and farther off.
uniform highp sampler2D relief;
uniform vec3 toRelief;   // A shift and a scale.
uniform float cell;
uniform vec2 smoothing;  // How far walls and slopes take their normal from the relief.
uniform float enclosure;

in vec3 place;

out vec4 pixel;

float sunlight(vec3 point) {
  vec3 at = (toShadow * vec4(point, 1.0)).xyz * 0.5 + 0.5;
  if (any(greaterThan(abs(at.xy - 0.5), vec2(0.5)))) return 1.0;
  float sum = texture(shadows, at);
  for (int ring = 1; ring <= rings; ++ring) {
    vec2 arm = shadowStep.x * (ring == 1 ? vec2(0.9, 0.4) : vec2(0.7, 1.7));
    sum += texture(shadows, at + vec3(arm, 0.0)) + texture(shadows, at - vec3(arm, 0.0)) +
           texture(shadows, at + vec3(-arm.y, arm.x, 0.0)) + texture(shadows, at + vec3(arm.y, -arm.x, 0.0));
  }
  return sum / float(1 + 4 * rings);
}

void main() {
  vec3 facet = cross(dFdx(place) * 1e3, dFdy(place) * 1e3);
  facet = dot(facet, facet) > 1e-24 ? normalize(facet) : vec3(0.0, 0.0, 1.0);
  vec4 around = textureLod(relief, (place.xy - toRelief.xy) * toRelief.z, 0.0);

  // Seen from afar, the facets of a wall of hexagons would only make stripes.
  float steep = 1.0 - smoothstep(0.1, 0.5, abs(facet.z));
  vec3 slope = normalize(vec3(-around.xy * height, mix(1.0, 1e-4, steep * sign(smoothing.x))));
  float share = max(steep * smoothing.x, smoothing.y);
  vec3 normal = normalize(mix(facet, slope, dot(facet, slope) > -0.1 ? share : 0.0));

  float level = place.z / height;
  vec4 own = textureLod(gradient, vec2(level, 0.25), 0.0);
  bool isTrail = byHeight == 1.0;
  vec3 albedo = isTrail ? own.rgb : colour.rgb * mix(vec3(1.0), own.rgb, byHeight);
  float glow = isTrail ? textureLod(gradient, vec2(level, 0.75), 0.0).r : emitted;

  vec2 buried = max(vec2(0.0), (around.zw - max(level, 0.0)) * height / vec2(0.016, 0.11));
  vec2 closed = enclosure * buried / (1.0 + buried);
  float sky = (1.0 - 0.45 * closed.x * (1.0 - steep)) * (1.0 - 0.6 * closed.y);

  float facing = max(0.0, dot(normal, sun));
  vec3 lifted = place + normal * (2.0 * shadowStep.y + 0.7 * cell * max(steep, smoothing.y));
  float lit = facing > 0.0 ? mix(1.0, sunlight(lifted), shadowStrength) : 0.0;
  // A second light from the side away from the sun gives shape to the walls in the shade.
  float fill = 0.16 * max(0.0, dot(normal.xy, normalize(vec2(-sun.y, sun.x) + 1e-6)));
  vec3 light = skyColour * sky * (0.84 + 0.16 * normal.z + 2.0 * fill) +
               (1.0 - skyColour) * mix(sky, 1.0, 0.6) * lit * min(1.15, facing / max(sun.z, 0.35));
  vec3 shade = min(albedo * (light + glow), 1.0);
  vec3 encoded = mix(12.92 * shade, 1.055 * pow(shade, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, shade));
  pixel = vec4(encoded, isTrail ? own.a : colour.a);
}
