#version 330 core
uniform mat4 transform;
out vec2 uv;

void main() {
  uv = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  gl_Position = transform * vec4(2.0 * uv - 1.0, 0.0, 1.0);
}
