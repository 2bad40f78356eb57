// What changes from draw to draw. It fits the 128 bytes that every GPU allows.
layout(push_constant) uniform Part {
  mat4 transform;
  vec4 color;
  vec3 glow;
  float metallic;
  float roughness;
  float alphaCutoff;
} part;
