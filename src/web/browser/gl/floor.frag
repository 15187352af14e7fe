
// Samplers are lowp unless told otherwise, and phones take that at its word.
uniform highp sampler2D samples;
// How many steps the samples of X and of Y make.
uniform vec2 cells;
// If this is not 0, the floor is shaded by distance: in its first colour at ε, and in its second at so many times ε.
uniform float furthestShade;

// X's samples are the texture's first row, and Y's its second.
vec3 texel(float index, int row) {
    return texelFetch(samples, ivec2(int(index), row), 0).xyz;
}

void main() {
    vec2 position = value.xy * cells;
    vec2 cell = clamp(floor(position), vec2(0.0), max(cells - 1.0, 0.0));
    vec3 p = texel(cell.x, 0);
    vec3 q = texel(cell.y, 1);
    // The two edges, as the matrix that takes a step in the diagram to the change of the gap.
    mat2x3 edges = mat2x3(texel(cell.x + 1.0, 0) - p, q - texel(cell.y + 1.0, 1));
    vec3 gap = p - q + edges * (position - cell);
    if (furthestShade > 0.0) {
        colour = mix(blocked, free, min(log(max(length(gap), 1.0)) / log(furthestShade), 1.0));
    } else {
        colour = shade(gap, edges * dFdx(position), edges * dFdy(position));
    }
}
