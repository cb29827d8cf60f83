#version 330 core
// One instance is a capsule whose radius is in pixels. Its quad covers it on the screen.
layout(location = 0) in vec3 from;
layout(location = 1) in vec3 to;
layout(location = 2) in float size;
layout(location = 3) in vec4 bgra;
layout(location = 4) in vec3 normal; // of the surface under it, or zero
layout(location = 5) in float hiddenSize;
uniform mat4 view;
uniform mat4 projection;
uniform vec2 pixels;
uniform float density;
uniform float rim;
uniform float nearPlane;
uniform bool orthographic;
flat out vec2 start;    // in pixels
flat out vec3 axis;     // to the other end, in pixels, with z toward the eye
flat out vec2 depths;   // of both ends, in front of the eye
flat out float radius;
flat out float hiddenRadius;
flat out float lift;    // toward the eye, in pixels
flat out vec3 color;

vec2 onScreen(vec3 p) {
  vec4 clip = projection * vec4(p, 1.0);
  return (0.5 * clip.xy / clip.w + 0.5) * pixels;
}

void main() {
  vec3 a = (view * vec4(from, 1.0)).xyz;
  vec3 b = (view * vec4(to, 1.0)).xyz;
  bool repeatedPoint = rim == 0.0 && from == to;
  if (repeatedPoint || max(-a.z, -b.z) <= nearPlane) {
    gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
    return;
  }
  if (-a.z < nearPlane) a = mix(a, b, (nearPlane + a.z) / (a.z - b.z));
  if (-b.z < nearPlane) b = mix(b, a, (nearPlane + b.z) / (b.z - a.z));

  start = onScreen(a);
  depths = -vec2(a.z, b.z);
  float pixelSize = (orthographic ? 2.0 : depths.x + depths.y) / (projection[1][1] * pixels.y);
  axis = vec3(onScreen(b) - start, (b.z - a.z) / pixelSize);
  radius = (size + rim) * density;
  hiddenRadius = hiddenSize * density;
  color = bgra.bgr;

  // The steeper the surface is seen, the more of the capsule's width it would cover.
  vec3 sight = orthographic ? vec3(0.0, 0.0, 1.0) : normalize(a);
  float cosine = length(normal) > 0.5 ? abs(dot(mat3(view) * normal, sight)) : 1.0;
  lift = (radius + density) * (0.5 + 1.0 / max(cosine, 0.2));
  lift += rim > 0.0 ? 4.0 * density : 0.0; // markers stand clear of the strokes

  vec2 along = length(axis.xy) > 1e-3 ? normalize(axis.xy) : vec2(1.0, 0.0);
  vec2 side = 2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 1.0;
  vec2 corner = start + (side.x > 0.0 ? axis.xy : vec2(0.0))
      + (radius + 1.0) * (side.x * along + side.y * vec2(-along.y, along.x));
  gl_Position = vec4(2.0 * corner / pixels - 1.0, 0.0, 1.0);
}
