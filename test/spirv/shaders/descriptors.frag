#version 460
#extension GL_EXT_nonuniform_qualifier : require
#extension GL_EXT_ray_query : require
layout(constant_id = 4) const uint SHADOWS = 2;
layout(binding = 0) uniform sampler plain;
layout(binding = 1) uniform sampler2DArrayShadow shadows[SHADOWS];
layout(binding = 2) uniform textureCube skies[];
layout(binding = 3, r32ui) uniform uimage3D counts;
layout(binding = 4) uniform samplerBuffer table;
layout(binding = 5, rgba8) readonly uniform imageBuffer texels;
layout(binding = 6) uniform Idle { vec4 idle; } idles[4];
layout(binding = 7) buffer Lengths { float values[]; };
layout(binding = 8, input_attachment_index = 2) uniform subpassInputMS before;
layout(binding = 9) uniform accelerationStructureEXT world;
layout(location = 0) in vec2 uv;
layout(location = 0, component = 2) in float fade;
layout(location = 1) flat in dvec3 exact;
layout(location = 3) in mat3x2 turns[2];
layout(location = 9) in Extra { vec4 a[2]; flat int b; } extra;
layout(location = 0, index = 1) out vec4 second;
layout(location = 0) out vec4 color;

vec4 inner(sampler with) { return texture(samplerCube(skies[nonuniformEXT(extra.b)], with), vec3(1)); }
vec4 outer() { return inner(plain); }
void main() {
  imageAtomicAdd(counts, ivec3(gl_FragCoord), 1u);
  color = outer() * values.length() + interpolateAtCentroid(uv).x;
}
