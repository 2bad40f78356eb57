#version 450
#extension GL_GOOGLE_include_directive : require
#include "viewer-light.glsl"
#include "viewer-part.glsl"

layout(set = 1, binding = 0) uniform sampler2D colorMap;
layout(set = 1, binding = 1) uniform sampler2D glowMap;
// glTF keeps roughness in green, and metalness in blue.
layout(set = 1, binding = 2) uniform sampler2D metalMap;

layout(location = 0) in vec3 worldPosition;
// Without `centroid`, a pixel on an outline gets a normal from beyond its triangle, and sparkles.
layout(location = 1) centroid in vec3 worldNormal;
layout(location = 2) in vec2 surfaceUv;
layout(location = 3) in vec4 surfaceColor;

layout(location = 0) out vec4 radiance;

// The normal of the side that the camera sees. A mesh with no normals gets its triangles' own.
vec3 visibleNormal() {
  vec3 ofTriangle = normalize(cross(dFdy(worldPosition), dFdx(worldPosition)));
  if (length(worldNormal) < 0.001) return ofTriangle;
  return normalize(dot(worldNormal, ofTriangle) < 0.0 ? -worldNormal : worldNormal);
}

// Schlick's approximation: a surface mirrors more at a grazing angle.
vec3 fresnel(vec3 headOn, float grazing, float cosine) {
  return mix(headOn, max(headOn, grazing), pow(1.0 - clamp(cosine, 0.0, 1.0), 5.0));
}

// The GGX highlight, with Kelemen's term for facets that hide each other.
float highlight(vec3 normal, vec3 halfway, float roughness) {
  float spread = pow(roughness, 4.0);
  float alignment = max(dot(normal, halfway), 0.0);
  float falloff = alignment * alignment * (spread - 1.0) + 1.0;
  float sunAngle = max(dot(scene.toSun, halfway), 0.1);
  return spread / (PI * falloff * falloff) / (4.0 * sunAngle * sunAngle);
}

void main() {
  vec4 color = part.color * surfaceColor * texture(colorMap, surfaceUv);
  vec3 glow = part.glow * texture(glowMap, surfaceUv).rgb;
  vec4 metal = texture(metalMap, surfaceUv);
  vec3 normal = visibleNormal();
  // Textures and derivatives need the neighbouring pixels, so they come first.
  if (color.a < part.alphaCutoff) discard;

  float metallic = part.metallic * metal.b;
  float roughness = max(part.roughness * metal.g, 0.1);
  vec3 matt = color.rgb * (1.0 - metallic);
  vec3 mirror = mix(vec3(0.04), color.rgb, metallic);
  vec3 toEye = normalize(scene.eye - worldPosition);
  vec3 halfway = normalize(toEye + scene.toSun);

  vec3 sun = SUN_COLOR * max(dot(normal, scene.toSun), 0.0) * sunlight(worldPosition, normal);
  vec3 gloss = fresnel(mirror, 1.0, dot(toEye, halfway)) * highlight(normal, halfway, roughness);
  vec3 direct = sun * (matt / PI + gloss);

  vec3 mirrored = surroundings(reflect(-toEye, normal), roughness * roughness);
  vec3 ambient = matt * surroundings(normal, 1.0) + mirrored * fresnel(mirror, 1.0 - roughness, dot(normal, toEye));

  // One very bright sample would outweigh the others of its pixel, and bring the jagged edge back.
  radiance = vec4(min(direct + ambient + glow, 6.0), 1.0);
}
