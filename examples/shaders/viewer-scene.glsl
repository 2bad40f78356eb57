// The camera and the light, for the model and the backdrop alike. Colours are linear, and may exceed 1.
layout(set = 0, binding = 0) uniform Scene {
  mat4 worldToClip;
  mat4 clipToWorld;
  mat4 worldToSun;
  vec3 toSun;
  float floorHeight;
  vec3 eye;
} scene;
