#version 450

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 corner;
layout(push_constant) uniform Camera { float yaw, pitch, distance, aspect; };
layout(location = 0) out vec2 uv;
layout(location = 1) out float light;

const float near = 0.1, far = 100.0, zoom = 2.0;

vec3 turn(vec3 v) {
  v.xz = mat2(cos(yaw), sin(yaw), -sin(yaw), cos(yaw)) * v.xz;
  v.yz = mat2(cos(pitch), -sin(pitch), sin(pitch), cos(pitch)) * v.yz;
  return v;
}

void main() {
  vec3 eye = turn(position) + vec3(0.0, 0.0, distance);
  gl_Position = vec4(eye.x * zoom / aspect, -eye.y * zoom, (eye.z - near) * far / (far - near), eye.z);
  uv = corner;
  light = 0.15 + 0.85 * max(dot(turn(normal), normalize(vec3(0.4, 0.6, -0.7))), 0.0);
}
