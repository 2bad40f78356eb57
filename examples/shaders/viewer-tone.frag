#version 450

layout(set = 0, binding = 0) uniform sampler2D hdr;

layout(location = 0) in vec2 clipPosition;
layout(location = 0) out vec4 color;

const float EXPOSURE = 0.9;

// Narkowicz's fit of the ACES film curve. The swapchain's sRGB format does the rest.
void main() {
  vec3 light = EXPOSURE * texture(hdr, clipPosition * 0.5 + 0.5).rgb;
  vec3 film = light * (2.51 * light + 0.03) / (light * (2.43 * light + 0.59) + 0.14);
  color = vec4(min(film, 1.0), 1.0);
}
