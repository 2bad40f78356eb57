#include "viewer-scene.glsl"

layout(set = 0, binding = 1) uniform sampler2DShadow shadowMap;

const float PI = 3.14159265;
const vec3 SUN_COLOR = vec3(3.6, 3.1, 2.5);

// The light from a direction, apart from the sun's. A blur of 1 is what a matt surface gathers.
vec3 surroundings(vec3 direction, float blur) {
  float edge = mix(0.03, 1.0, blur);
  vec3 ground = mix(vec3(0.025, 0.03, 0.04), vec3(0.22, 0.13, 0.07), max(-direction.y, 0.0));
  vec3 sky = mix(vec3(0.42, 0.44, 0.5), vec3(0.14, 0.2, 0.34), max(direction.y, 0.0));
  vec3 light = mix(ground, sky, smoothstep(-edge, edge, direction.y));

  // A lamp opposite the sun gives shiny things something to mirror.
  float towardsLamp = dot(direction, normalize(vec3(0.85, 0.45, 0.1)));
  float lamp = smoothstep(0.9 - edge, 0.9 + edge, towardsLamp);
  return light + lamp * mix(3.0, 0.4, sqrt(blur)) * vec3(0.8, 0.9, 1.0);
}

// From 0 in full shadow to 1 in full sun.
float sunlight(vec3 position, vec3 normal) {
  // Looking from just above the surface keeps it from shadowing itself.
  vec3 fromSun = (scene.worldToSun * vec4(position + 0.012 * normal, 1.0)).xyz;
  if (length(fromSun.xy) > 0.98) return 1.0;

  // The floor reaches beyond the map's far plane.
  vec3 center = vec3(fromSun.xy * 0.5 + 0.5, min(fromSun.z, 1.0));
  const int TAPS = 16;
  const float GOLDEN_ANGLE = 2.39996;
  float lit = 0.0;
  for (int tap = 0; tap < TAPS; tap++) {
    float angle = GOLDEN_ANGLE * tap;
    float radius = 0.006 * sqrt((tap + 0.5) / TAPS);
    lit += textureLod(shadowMap, center + radius * vec3(cos(angle), sin(angle), 0.0), 0.0);
  }
  return lit / TAPS;
}
