#version 330 core
uniform sampler2D matcap;
uniform float knee;
uniform float shoulder;

// Lights a colour by its unit normal in the eye's coordinates, as Matcap.shade does.
vec3 shade(vec3 paint, vec3 normal) {
  vec2 side = vec2(textureSize(matcap, 0));
  vec4 light = texture(matcap, 0.5 + 0.5 * normal.xy * (side - 1.0) / side);
  vec3 raw = paint * light.rgb;
  return mix(min(raw, knee + shoulder * (raw - knee)), vec3(1.0), light.a);
}
