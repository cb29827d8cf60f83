#version 330 core
in float height;
out vec4 darkness;

void main() {
  darkness = vec4(0.3 + 0.7 * exp(-5.0 * height));
}
