#version 450

layout(local_size_x = 16) in;
layout(binding = 0) buffer Numbers { uint numbers[]; };
layout(push_constant) uniform Push { uint factor; };

void main() {
  numbers[gl_GlobalInvocationID.x] *= factor;
}
