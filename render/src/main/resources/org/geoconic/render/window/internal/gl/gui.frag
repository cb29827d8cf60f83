#version 330 core
in vec2 atlasUv;
in vec4 tint;
uniform sampler2D atlas;
uniform bool text;
out vec4 fragment;

void main() {
  // The power makes up for blending without gamma, which thins the strokes of small letters.
  float coverage = text ? pow(texture(atlas, atlasUv).a, 0.85) : 1.0;
  fragment = vec4(tint.rgb, tint.a * coverage);
}
