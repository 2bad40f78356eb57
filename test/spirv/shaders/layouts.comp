#version 460
#extension GL_EXT_buffer_reference : require
#extension GL_EXT_scalar_block_layout : require
#extension GL_EXT_shader_explicit_arithmetic_types : require
layout(local_size_x = 8, local_size_y = 4, local_size_z_id = 9) in;
layout(constant_id = 0) const int LIGHTS = 3;
layout(constant_id = 1) const bool FAST = true;
layout(constant_id = 2) const float GAIN = -1.5;
layout(constant_id = 3) const int BIAS = -7;

layout(buffer_reference) buffer Node;
layout(buffer_reference, std430) buffer Node { Node next; float weight; };
struct Light { vec3 color; mat2 turn; float radii[2]; };

layout(set = 1, binding = 2, std140) uniform Scene {
  float time;
  layout(row_major) mat3x2 skews[2][3];
  Light lights[2];
  mat3 normal;
} scene;
layout(binding = 0, scalar) readonly buffer Packed { uint8_t tag; float16_t scale; vec3 at; i64vec2 big; dmat2 exact; Light rest[]; };
layout(binding = 1, std430) writeonly buffer Out { Light first; float sums[LIGHTS * 2 + 1]; } result;
layout(push_constant) uniform Push { layout(offset = 16) Node head; float idle; uint index; } push;

float weigh() { return push.head.next.weight; }
void main() { result.sums[push.index] = weigh() * scene.time + at.x + (FAST ? GAIN : float(BIAS)); }
