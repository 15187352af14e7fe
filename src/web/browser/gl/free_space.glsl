uniform float radius;

in vec3 value;
in vec4 blocked;
in vec4 free;

layout(location = 0) out vec4 colour;

// The colour where the walkers are `gap` apart, which changes by `perX` and `perY` from one pixel to the next.
vec4 shade(vec3 gap, vec3 perX, vec3 perY) {
    float apart = length(gap);
    vec3 direction = gap / max(apart, 1e-30);
    float perPixel = max(length(vec2(dot(direction, perX), dot(direction, perY))), 1e-12);
    // A region that is thinner than a pixel, as for a leash of 0, still shows as a hairline.
    float reach = max(radius, 0.5 * perPixel);
    return mix(blocked, free, clamp(0.5 + (reach * 1.000001 - apart) / perPixel, 0.0, 1.0));
}
