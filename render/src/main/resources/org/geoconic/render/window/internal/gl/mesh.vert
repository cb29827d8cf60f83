#version 330 core
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 bgra;
layout(location = 3) in vec3 uvAndFraction;
uniform mat4 view;
uniform mat4 projection;
centroid out vec3 eyeNormal;
out vec2 uv;
out float smoothFraction;
centroid out float fraction;
out vec3 weights;
centroid out vec3 share;
centroid out mat3 weightedColors;

void main() {
  eyeNormal = mat3(view) * normal;
  uv = uvAndFraction.xy;
  fraction = uvAndFraction.z;
  smoothFraction = fraction;
  weights = vec3(equal(ivec3(gl_VertexID % 3), ivec3(0, 1, 2)));
  share = weights;
  weightedColors = outerProduct(bgra.bgr, weights);
  gl_Position = projection * view * vec4(position, 1.0);
}
