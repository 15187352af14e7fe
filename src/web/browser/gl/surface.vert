uniform mat4 viewProjection;

in vec4 corner;
// For a cell, the vector between the walkers, which is affine over it. For the floor, the fractions of its sides.
in vec4 cornerValue;
in vec4 cornerBlocked;
in vec4 cornerFree;

out vec3 value;
out vec4 blocked;
out vec4 free;

void main() {
    value = cornerValue.xyz;
    blocked = cornerBlocked;
    free = cornerFree;
    gl_Position = vec4((viewProjection * corner).xy, 0.0, 1.0);
}
