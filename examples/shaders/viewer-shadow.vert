#version 450

layout(push_constant) uniform Part {
  mat4 transform;
  mat4 worldToSun;
} part;

layout(location = 0) in vec3 position;

void main() {
  gl_Position = part.worldToSun * part.transform * vec4(position, 1.0);
}
