#version 330 core
in vec2 uv;
uniform sampler2D darkness;
uniform vec4 shadow;
uniform float strength;
out vec4 fragment;

void main() {
  fragment = vec4(shadow.rgb, shadow.a * strength * texture(darkness, uv).r);
}
