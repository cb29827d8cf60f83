#version 330 core
centroid in vec3 eyeNormal;
uniform vec4 glass;
uniform vec2 opacities; // face on and edge on, as in GhostGlass.opacity
out vec4 fragment;

vec3 shade(vec3 paint, vec3 normal); // in matcap.glsl

void main() {
  vec3 n = normalize(eyeNormal + vec3(0.0, 0.0, 1e-6)) * (gl_FrontFacing ? 1.0 : -1.0);
  float slant = 1.0 - abs(n.z);
  fragment = vec4(shade(glass.rgb, n), mix(opacities.x, opacities.y, slant * slant));
}
