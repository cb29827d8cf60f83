package org.geoconic.samples.window;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;

/** An animation that loops. Each frame holds only the pixels that changed. */
final class GifFile implements AutoCloseable {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageOutputStream out;
  private int[] shown = new int[0];

  GifFile(Path file) throws IOException {
    Files.deleteIfExists(file);
    out = ImageIO.createImageOutputStream(file.toFile());
    writer.setOutput(out);
    writer.prepareWriteSequence(null);
  }

  void add(BufferedImage picture, int millis) throws IOException {
    int width = picture.getWidth();
    int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
    boolean first = shown.length == 0;
    var changed = new Rectangle(0, 0, -1, -1);
    int[] news = new int[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      if (first || pixels[i] != shown[i]) {
        news[i] = pixels[i];
        changed.add(new Rectangle(i % width, i / width, 1, 1));
      }
    }
    shown = pixels;
    Rectangle area = changed.isEmpty() ? new Rectangle(1, 1) : changed;
    int[] patch = new int[area.width * area.height];
    for (int row = 0; row < area.height; row++) {
      System.arraycopy(news, (area.y + row) * width + area.x, patch, row * area.width, area.width);
    }
    BufferedImage frame = MedianCut.indexed(patch, area.width);
    writer.writeToSequence(new IIOImage(frame, null, metadata(frame, area, millis, first)), null);
  }

  private IIOMetadata metadata(BufferedImage frame, Rectangle area, int millis, boolean first)
      throws IOException {
    var root = new IIOMetadataNode(FORMAT);
    child(
        root,
        "ImageDescriptor",
        "imageLeftPosition",
        area.x,
        "imageTopPosition",
        area.y,
        "imageWidth",
        area.width,
        "imageHeight",
        area.height,
        "interlaceFlag",
        "FALSE");
    child(
        root,
        "GraphicControlExtension",
        "disposalMethod",
        "doNotDispose",
        "userInputFlag",
        "FALSE",
        "transparentColorFlag",
        "TRUE",
        "delayTime",
        millis / 10,
        "transparentColorIndex",
        0);
    if (first) {
      child(
              child(root, "ApplicationExtensions"),
              "ApplicationExtension",
              "applicationID",
              "NETSCAPE",
              "authenticationCode",
              "2.0")
          .setUserObject(new byte[] {1, 0, 0});
    }
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), null);
    metadata.mergeTree(FORMAT, root);
    return metadata;
  }

  private static IIOMetadataNode child(IIOMetadataNode parent, String name, Object... attributes) {
    var node = new IIOMetadataNode(name);
    for (int i = 0; i < attributes.length; i += 2) {
      node.setAttribute(attributes[i].toString(), attributes[i + 1].toString());
    }
    parent.appendChild(node);
    return node;
  }

  @Override
  public void close() throws IOException {
    writer.endWriteSequence();
    out.close();
    writer.dispose();
  }
}
