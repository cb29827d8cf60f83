#version 330 core
centroid in vec3 eyeNormal;
in vec2 uv;
in float smoothFraction; // for derivatives, which centroid sampling would spoil
centroid in float fraction; // of the way along the ramp; negative where there is no field
in vec3 weights; // barycentric
centroid in vec3 share; // the same, but never from outside the triangle
centroid in mat3 weightedColors; // each corner's colour times its share
uniform sampler2D image;
uniform bool textured;
uniform bool blends;
uniform vec4 ramp[11];
uniform vec2 isolines; // maps a fraction to a level, whose whole values they lie at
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

vec3 untextured() {
  if (fraction > -0.5) {
    float place = 10.0 * clamp(fraction, 0.0, 1.0);
    int below = min(int(place), 9);
    return mix(ramp[below].rgb, ramp[below + 1].rgb, place - float(below));
  }
  if (blends) return weightedColors * vec3(1.0);
  int nearest = share.x >= max(share.y, share.z) ? 0 : share.y >= share.z ? 1 : 2;
  return weightedColors[nearest] / share[nearest];
}

void main() {
  vec3 paint = textured ? texture(image, uv).rgb : untextured();
  vec3 n = normalize(eyeNormal + vec3(0.0, 0.0, 1e-6));
  if (!gl_FrontFacing) {
    n = -n;
    paint = 0.8 * mix(paint, backFace.rgb, backFace.a); // holes get no occlusion here
  }

  vec3 lit = shade(paint, n);

  // Lines fade where they crowd together, or they would blacken the surface.
  float level = fraction > -0.5 ? isolines.x + isolines.y * smoothFraction : 0.5;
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
