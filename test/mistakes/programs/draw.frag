#version 450

layout(binding = 0) uniform Material { vec4 tint; };
layout(binding = 1) uniform sampler2D albedo;
layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 color;

void main() {
  color = texture(albedo, uv) * tint;
}
