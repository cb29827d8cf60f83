#version 330 core
centroid in vec3 eyeNormal;
centroid in vec3 color;
in vec2 uv;
in float level;  // isolines lie at its whole values
in vec3 weights; // barycentric
uniform sampler2D image;
uniform bool textured;
uniform bool wireframe;
uniform float density;
uniform vec4 backFace;
uniform vec4 wire;
uniform vec4 isoline;
out vec4 fragment;

const vec3 KEY = normalize(vec3(-0.4, 0.55, 0.75));
const vec3 FILL = normalize(vec3(0.8, -0.15, 0.55));
const vec3 GLINT = normalize(KEY + vec3(0.0, 0.0, 1.0));

// How much of this pixel a line covers, given the distance to its middle in pixels.
float cover(float distance, float width) {
  return clamp(0.5 * width * density + 0.5 - distance, 0.0, 1.0);
}

void main() {
  vec3 paint = textured ? texture(image, uv).rgb : color;
  vec3 n = normalize(eyeNormal + vec3(0.0, 0.0, 1e-6));
  if (!gl_FrontFacing) {
    n = -n;
    paint = 0.8 * mix(paint, backFace.rgb, backFace.a); // darker still, so that holes stand out
  }

  // A warm key, a cool fill and the sky. Light adds up linearly; the root stands in for gamma.
  float key = max(dot(n, KEY) + 0.25, 0.0) / 1.25;
  vec3 light = vec3(0.64, 0.62, 0.59) * key * key
      + vec3(0.17, 0.18, 0.22) * max(dot(n, FILL), 0.0)
      + vec3(0.37, 0.36, 0.37) * (0.85 + 0.15 * n.y) * (0.6 + 0.55 * max(n.z, 0.0));
  float glint = max(dot(n, GLINT), 0.0);
  glint *= glint; glint *= glint; glint *= glint; glint *= glint; glint *= glint;
  vec3 lit = sqrt(paint * paint * light + 0.05 * glint);

  // Lines fade where they crowd together, or they would blacken the surface.
  float spacing = 1.0 / max(fwidth(level), 1e-6);
  float fromIsoline = abs(fract(level + 0.5) - 0.5) * spacing;
  lit = mix(lit, isoline.rgb, isoline.a * cover(fromIsoline, 1.0) * min(1.0, spacing / 6.0));
  if (wireframe) {
    vec3 heights = 1.0 / max(fwidth(weights), 1e-6);
    vec3 fromEdges = weights * heights;
    float room = min(1.0, 0.25 + min(heights.x, min(heights.y, heights.z)) / (6.0 * density));
    float fromEdge = min(fromEdges.x, min(fromEdges.y, fromEdges.z));
    lit = mix(lit, wire.rgb, wire.a * room * cover(fromEdge, 0.9));
  }
  fragment = vec4(lit, 1.0);
}
