#version 330 core
uniform sampler2D matcap;

// Lights a colour by its unit normal in the eye's coordinates, as Matcap.shade does.
vec3 shade(vec3 paint, vec3 normal) {
  vec2 side = vec2(textureSize(matcap, 0));
  vec4 light = texture(matcap, 0.5 + 0.5 * normal.xy * (side - 1.0) / side);
  return mix(min(paint * light.rgb, 1.0), vec3(1.0), light.a);
}
