#version 330 core
layout(location = 0) in vec2 position;
layout(location = 1) in vec2 uv;
layout(location = 2) in vec4 color;
uniform vec2 pixels;
uniform float density;
uniform bool text;
out vec2 atlasUv;
out vec4 tint;

void main() {
  vec2 pixel = position * density;
  if (text) {
    pixel.y = floor(pixel.y + 0.47); // whole rows keep glyphs sharp; 0.47 avoids ties at halves
  }
  atlasUv = uv;
  tint = color;
  gl_Position = vec4((2.0 * pixel / pixels - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
