// WebGL's own lines are one pixel wide, so each line is a rectangle around its projection.
uniform mat4 viewProjection;
uniform vec2 halfSize;

// The fourth parts say which corner this is: 0 or 1 along the line, and half the width to either side of it.
in vec4 start;
in vec4 end;
in vec4 lineColour;

// In pixels: the place along and across the line, and its length and half its width.
out vec2 place;
out vec2 shape;
out vec4 tint;

void main() {
    vec2 from = (viewProjection * vec4(start.xyz, 1.0)).xy * halfSize;
    vec2 to = (viewProjection * vec4(end.xyz, 1.0)).xy * halfSize;
    shape = vec2(distance(from, to), abs(end.w));
    vec2 along = shape.x > 1e-3 ? (to - from) / shape.x : vec2(1.0, 0.0);
    float margin = shape.y + 1.0;
    place = vec2(mix(-margin, shape.x + margin, start.w), sign(end.w) * margin);
    tint = lineColour;
    gl_Position = vec4((from + place.x * along + place.y * vec2(-along.y, along.x)) / halfSize, 0.0, 1.0);
}
