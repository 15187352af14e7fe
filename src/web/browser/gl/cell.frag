
void main() {
    colour = shade(value, dFdx(value), dFdy(value));
}
