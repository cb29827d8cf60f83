#version 330 core
// Casts a ray at the capsule and writes its true depth.
flat in vec2 start;
flat in vec3 axis;
flat in vec2 depths;
flat in float radius;
flat in float hiddenRadius;
flat in float lift;
flat in vec3 color;
uniform mat4 projection;
uniform vec2 pixels;
uniform float density;
uniform float rim; // the width of a white outline, in points
uniform bool orthographic;
uniform bool overBackdrop;
uniform sampler2D backdrop;
uniform sampler2D backdropDepth;
uniform float faintness;
out vec4 fragment;

vec3 shade(vec3 paint, vec3 normal); // in matcap.glsl

void main() {
  vec2 p = gl_FragCoord.xy - start;
  float t = 0.0;
  float span = length(axis);
  if (length(axis.xy) > 1e-3) {
    vec3 u = axis / span;
    float along = dot(p, u.xy);
    float a = dot(u.xy, u.xy);
    float b = along * u.z;
    float c = dot(p, p) - along * along - radius * radius;
    float z = (b + sqrt(max(b * b - a * c, 0.0))) / a;
    t = clamp((along + z * u.z) / span, 0.0, 1.0);
  }
  vec2 offset = p - t * axis.xy;
  float coverage = clamp(radius + 0.5 - length(offset), 0.0, 1.0);
  if (coverage <= 0.0) discard;
  float height = sqrt(max(radius * radius - dot(offset, offset), 0.0));
  // A segment's round ends are lit like its middle, so joints do not show.
  vec2 across = length(axis.xy) > 1e-3 ? p - axis.xy * dot(p, axis.xy) / dot(axis.xy, axis.xy) : p;
  across *= smoothstep(0.8, 2.0, radius) / radius; // shading would make a thin line flicker
  vec3 normal = normalize(vec3(across, sqrt(max(1.0 - dot(across, across), 0.0)) + 0.05));

  float raised = 2.0 * (height + lift) / (projection[1][1] * pixels.y);
  float z = orthographic
      ? projection[3][2] - projection[2][2] * (mix(depths.x, depths.y, t) - raised)
      : projection[3][2] * mix(1.0 / depths.x, 1.0 / depths.y, t) / (1.0 - raised) - projection[2][2];
  float depth = clamp(0.5 * z + 0.5, 0.0, 0.999999);
  gl_FragDepth = depth;

  ivec2 pixel = ivec2(gl_FragCoord.xy);
  if (overBackdrop && depth > texelFetch(backdropDepth, pixel, 0).r) {
    // Mixed here and not by blending, which would darken the joints where capsules overlap.
    float faint = clamp(hiddenRadius + 0.5 - length(offset), 0.0, 1.0);
    if (hiddenRadius == 0.0 || faint == 0.0) discard;
    fragment = vec4(mix(texelFetch(backdrop, pixel, 0).rgb, color, faintness), faint);
    return;
  }

  vec3 lit = shade(color, normal);
  float outline = rim > 0.0 ? clamp(length(offset) - radius + rim * density + 0.5, 0.0, 1.0) : 0.0;
  fragment = vec4(mix(lit, vec3(1.0), outline), coverage);
}
