#version 450

layout(location = 0) out vec2 clipPosition;

// One triangle that covers the screen.
const vec2 CORNERS[3] = vec2[](vec2(-1.0, -1.0), vec2(3.0, -1.0), vec2(-1.0, 3.0));

void main() {
  clipPosition = CORNERS[gl_VertexIndex];
  gl_Position = vec4(clipPosition, 0.0, 1.0);
}
