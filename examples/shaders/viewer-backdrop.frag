#version 450
#extension GL_GOOGLE_include_directive : require
#include "viewer-light.glsl"

layout(location = 0) in vec2 clipPosition;
layout(location = 0) out vec4 radiance;

const vec3 UP = vec3(0.0, 1.0, 0.0);
const vec3 FLOOR_COLOR = vec3(0.085, 0.115, 0.15);
const vec3 DISTANCE_COLOR = vec3(0.016, 0.023, 0.038);

// An endless floor that catches the model's shadow, and fades with the distance from it.
void main() {
  vec4 farPoint = scene.clipToWorld * vec4(clipPosition, 1.0, 1.0);
  vec3 ray = normalize(farPoint.xyz / farPoint.w - scene.eye);
  float height = scene.eye.y - scene.floorHeight;
  radiance = vec4(DISTANCE_COLOR, 1.0);
  if (height < 0.0 || ray.y > -0.001) return;

  vec3 position = scene.eye + ray * height / -ray.y;
  vec3 light = surroundings(UP, 1.0) + SUN_COLOR / PI * scene.toSun.y * sunlight(position, UP);
  float nearness = exp(-0.35 * dot(position.xz, position.xz));
  radiance.rgb = mix(DISTANCE_COLOR, FLOOR_COLOR * light, nearness);
}
