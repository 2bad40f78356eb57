struct Scene { float4x4 view; float3 tint; float gains[2]; };
struct Node { Node* next; float weight; };
struct Push { float idle; uint index; Node* head; };
[[vk::binding(0, 0)]] ConstantBuffer<Scene> scene;
[[vk::binding(0, 1)]] Texture2D picture;
[[vk::binding(1, 1)]] SamplerState smoothly;
[[vk::binding(3, 2)]] RWStructuredBuffer<float4> particles;
[[vk::push_constant]] ConstantBuffer<Push> push;
[vk::constant_id(5)] const int STEPS = 6;

[noinline] float4 shade(float2 at) { return picture.Sample(smoothly, at); }
[shader("vertex")] float4 place([[vk::location(2)]] float4 at) : SV_Position { return mul(scene.view, at); }
[shader("fragment")] float4 paint(float4 at : SV_Position) : SV_Target { return shade(at.xy); }
[shader("compute")] [numthreads(4, 2, 1)] void advance() { particles[push.index] += STEPS * push.head->next->weight; }
