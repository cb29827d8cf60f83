#version 330 core
layout(location = 0) in vec3 position;
uniform mat4 toGround;
out float height;

void main() {
  vec4 p = toGround * vec4(position, 1.0);
  height = p.z;
  gl_Position = vec4(p.xy, 0.0, 1.0);
}
