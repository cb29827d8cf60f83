#version 330 core
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 bgra;
layout(location = 3) in vec3 uvAndLevel;
uniform mat4 view;
uniform mat4 projection;
centroid out vec3 eyeNormal;
centroid out vec3 color;
out vec2 uv;
out float level;
out vec3 weights;
flat out vec3 cornerColors; // as 0xRRGGBB, from the triangle's last corner

void main() {
  eyeNormal = mat3(view) * normal;
  color = bgra.bgr;
  uv = uvAndLevel.xy;
  level = uvAndLevel.z;
  weights = vec3(equal(ivec3(gl_VertexID % 3), ivec3(0, 1, 2)));
  cornerColors = vec3(uv, dot(round(255.0 * color), vec3(65536.0, 256.0, 1.0)));
  gl_Position = projection * view * vec4(position, 1.0);
}
