in vec2 place;
in vec2 shape;
in vec4 tint;

layout(location = 0) out vec4 colour;

void main() {
    float offLine = distance(place, vec2(clamp(place.x, 0.0, shape.x), 0.0));
    colour = vec4(tint.rgb, tint.a * clamp(shape.y + 0.5 - offLine, 0.0, 1.0));
}
