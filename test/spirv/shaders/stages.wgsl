struct Light { color: vec3f, turn: mat2x2f }
struct Scene { view: mat4x4f, lights: array<Light, 2> }
struct Particles { count: atomic<u32>, at: array<vec3f> }
@group(0) @binding(0) var<uniform> scene: Scene;
@group(1) @binding(0) var picture: texture_2d<f32>;
@group(1) @binding(1) var smoothly: sampler;
@group(2) @binding(3) var<storage, read_write> particles: Particles;

fn shade(at: vec2f) -> vec4f { return textureSample(picture, smoothly, at); }
@vertex fn place(@location(2) at: vec4f) -> @builtin(position) vec4f { return scene.view * at; }
@fragment fn paint(@builtin(position) at: vec4f) -> @location(0) vec4f { return shade(at.xy); }
@compute @workgroup_size(4, 2) fn advance() { atomicAdd(&particles.count, arrayLength(&particles.at)); }
