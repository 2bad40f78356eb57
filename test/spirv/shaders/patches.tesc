#version 450
layout(vertices = 3) out;
layout(location = 0) in vec3 normals[];
layout(location = 0) out Corner { vec2 uv; float weights[2]; } corners[];
layout(location = 4) patch out vec4 planes[2];
void main() {
  corners[gl_InvocationID].uv = normals[gl_InvocationID].xy;
  gl_TessLevelInner[0] = gl_in[0].gl_Position.x;
}
