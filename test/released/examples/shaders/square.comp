#version 450

layout(local_size_x = 64) in;
layout(binding = 0) buffer Numbers { uint numbers[]; };
layout(push_constant) uniform Push { uint count; };

void main() {
  uint index = gl_GlobalInvocationID.x;
  if (index < count) numbers[index] *= numbers[index];
}
