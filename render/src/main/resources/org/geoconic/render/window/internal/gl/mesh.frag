#version 330 core
centroid in vec3 eyeNormal;
centroid in vec3 color;
in vec2 uv;
in float level;  // isolines lie at its whole values
in vec3 weights; // barycentric
flat in vec3 cornerColors;
uniform sampler2D image;
uniform bool textured;
uniform bool blends;
uniform bool wireframe;
uniform float density;
uniform vec4 backFace;
uniform vec4 wire;
uniform vec4 isoline;
out vec4 fragment;

vec3 shade(vec3 paint, vec3 normal); // in matcap.glsl

// How much of this pixel a line covers, given the distance to its middle in pixels.
float cover(float distance, float width) {
  return clamp(0.5 * width * density + 0.5 - distance, 0.0, 1.0);
}

vec3 nearestCornerColor() {
  float nearest = weights.x >= max(weights.y, weights.z) ? cornerColors.x
      : weights.y >= weights.z ? cornerColors.y : cornerColors.z;
  return vec3((ivec3(nearest) >> ivec3(16, 8, 0)) & 0xFF) / 255.0;
}

void main() {
  vec3 paint = textured ? texture(image, uv).rgb : blends ? color : nearestCornerColor();
  vec3 n = normalize(eyeNormal + vec3(0.0, 0.0, 1e-6));
  if (!gl_FrontFacing) {
    n = -n;
    paint = 0.8 * mix(paint, backFace.rgb, backFace.a); // holes get no occlusion here
  }

  vec3 lit = shade(paint, n);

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
