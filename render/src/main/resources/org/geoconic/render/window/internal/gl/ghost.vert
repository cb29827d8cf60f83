#version 330 core
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
uniform mat4 view;
uniform mat4 projection;
centroid out vec3 eyeNormal;

void main() {
  eyeNormal = mat3(view) * normal;
  gl_Position = projection * view * vec4(position, 1.0);
}
