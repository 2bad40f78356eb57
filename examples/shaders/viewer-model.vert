#version 450
#extension GL_GOOGLE_include_directive : require
#include "viewer-scene.glsl"
#include "viewer-part.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 color;

layout(location = 0) out vec3 worldPosition;
layout(location = 1) centroid out vec3 worldNormal;
layout(location = 2) out vec2 surfaceUv;
layout(location = 3) out vec4 surfaceColor;

void main() {
  worldPosition = (part.transform * vec4(position, 1.0)).xyz;
  // This keeps a normal upright on its surface when a node is stretched.
  mat3 normalTransform = transpose(inverse(mat3(part.transform)));
  worldNormal = normal == vec3(0.0) ? normal : normalize(normalTransform * normal);
  surfaceUv = uv;
  surfaceColor = color;
  gl_Position = scene.worldToClip * vec4(worldPosition, 1.0);
}
