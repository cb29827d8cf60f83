package org.geoconic.render.window.internal.gui;

import static org.lwjgl.nuklear.Nuklear.*;
import static org.lwjgl.opengl.GL33C.*;

import org.geoconic.render.window.internal.display.Viewport;
import org.geoconic.render.window.internal.gl.ShaderProgram;
import org.lwjgl.nuklear.NkAllocator;
import org.lwjgl.nuklear.NkBuffer;
import org.lwjgl.nuklear.NkContext;
import org.lwjgl.nuklear.NkConvertConfig;
import org.lwjgl.nuklear.NkDrawCommand;
import org.lwjgl.nuklear.NkDrawVertexLayoutElement;
import org.lwjgl.nuklear.NkRect;
import org.lwjgl.system.MemoryStack;

/** Draws Nuklear's commands with OpenGL. */
final class GuiLayer {
  private static final int STRIDE = 20;
  private static final int INITIAL_BYTES = 1 << 16;

  private final ShaderProgram program = new ShaderProgram("gui");
  private final int vertexArray = glGenVertexArrays();
  private final int vertexBuffer = glGenBuffers();

  GuiLayer() {
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, glGenBuffers());
    ShaderProgram.attribute(0, 2, GL_FLOAT, STRIDE, 0);
    ShaderProgram.attribute(1, 2, GL_FLOAT, STRIDE, 8);
    ShaderProgram.attribute(2, 4, GL_UNSIGNED_BYTE, STRIDE, 16);
  }

  void draw(NkContext context, NkAllocator allocator, Viewport viewport) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      NkBuffer.Buffer buffers = NkBuffer.calloc(3, stack);
      buffers.forEach(buffer -> nk_buffer_init(buffer, allocator, INITIAL_BYTES));
      NkBuffer commands = buffers.get(0);
      nk_convert(
          context, commands, buffers.get(1), buffers.get(2), config(stack, viewport.density()));
      glBindVertexArray(vertexArray);
      glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer);
      upload(GL_ARRAY_BUFFER, buffers.get(1));
      upload(GL_ELEMENT_ARRAY_BUFFER, buffers.get(2));
      execute(context, commands, viewport);
      buffers.forEach(buffer -> nk_buffer_free(buffer));
    }
  }

  private static void upload(int target, NkBuffer buffer) {
    nglBufferData(target, buffer.allocated(), nk_buffer_memory(buffer), GL_STREAM_DRAW);
  }

  private void execute(NkContext context, NkBuffer commands, Viewport viewport) {
    float density = viewport.density();
    program.use().set("pixels", viewport.pixelWidth(), viewport.pixelHeight());
    program.set("density", density);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glEnable(GL_SCISSOR_TEST);
    long offset = 0;
    for (NkDrawCommand command = nk__draw_begin(context, commands);
        command != null;
        command = nk__draw_next(command, commands, context)) {
      NkRect clip = command.clip_rect();
      glScissor(
          (int) (clip.x() * density),
          (int) (viewport.pixelHeight() - (clip.y() + clip.h()) * density),
          (int) Math.max(0, Math.ceil(clip.w() * density)),
          (int) Math.max(0, Math.ceil(clip.h() * density)));
      program.set("text", command.texture().id() != 0);
      glBindTexture(GL_TEXTURE_2D, command.texture().id());
      glDrawElements(GL_TRIANGLES, command.elem_count(), GL_UNSIGNED_SHORT, offset);
      offset += 2L * command.elem_count();
    }
    glDisable(GL_SCISSOR_TEST);
  }

  private static NkConvertConfig config(MemoryStack stack, float density) {
    NkDrawVertexLayoutElement.Buffer layout = NkDrawVertexLayoutElement.calloc(4, stack);
    layout.get(0).set(NK_VERTEX_POSITION, NK_FORMAT_FLOAT, 0);
    layout.get(1).set(NK_VERTEX_TEXCOORD, NK_FORMAT_FLOAT, 8);
    layout.get(2).set(NK_VERTEX_COLOR, NK_FORMAT_R8G8B8A8, 16);
    layout.get(3).set(NK_VERTEX_ATTRIBUTE_COUNT, NK_FORMAT_COUNT, 0);
    return NkConvertConfig.calloc(stack)
        .vertex_layout(layout)
        .vertex_size(STRIDE)
        .vertex_alignment(4)
        .circle_segment_count(24)
        .curve_segment_count(24)
        .arc_segment_count(24)
        .global_alpha(1)
        // Nuklear's smoothing is a point wide, which would blur a dense screen.
        .shape_AA(density < 2 ? NK_ANTI_ALIASING_ON : NK_ANTI_ALIASING_OFF)
        // Without this Nuklear also moves rectangles by half a point.
        .line_AA(NK_ANTI_ALIASING_ON);
  }
}
