package org.ledscript.cli.internal.output.render;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Streams pictures into a looping GIF, each as its difference from the one before. */
final class GifEncoder {
  private static final int LONGEST_DELAY = 0xFFFF;
  private static final String FORMAT = "javax_imageio_gif_image_1.0";

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageWriteParam parameters = writer.getDefaultWriteParam();
  private final ImageOutputStream stream;
  private final int width;
  private byte[] shown;
  private boolean first = true;

  GifEncoder(OutputStream out, int width, int height) throws IOException {
    this.width = width;
    shown = new byte[width * height];
    Arrays.fill(shown, Rasterizer.TRANSPARENT);
    stream = new MemoryCacheImageOutputStream(out);
    parameters.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    writer.setOutput(stream);
    writer.prepareWriteSequence(null);
  }

  void add(byte[] pixels, long hundredths) throws IOException {
    for (long left = hundredths; left > 0; ) {
      // Halving the rest leaves no piece so short that a browser would stretch it.
      long delay = left <= LONGEST_DELAY ? left : Math.min(LONGEST_DELAY, left / 2);
      write(pixels, delay);
      left -= delay;
    }
  }

  void finish() throws IOException {
    writer.endWriteSequence();
    writer.dispose();
    stream.close();
  }

  private void write(byte[] pixels, long delay) throws IOException {
    Rectangle area = changedArea(pixels);
    byte[] patch = new byte[area.width * area.height];
    for (int i = 0; i < patch.length; i++) {
      int at = (area.y + i / area.width) * width + area.x + i % area.width;
      patch[i] = pixels[at] == shown[at] ? Rasterizer.TRANSPARENT : pixels[at];
    }
    BufferedImage image = Rasterizer.image(patch, area.width, area.height, true);
    writer.writeToSequence(new IIOImage(image, null, metadata(image, area, delay)), parameters);
    stream.flush();
    shown = pixels;
    first = false;
  }

  private Rectangle changedArea(byte[] pixels) {
    Rectangle area = new Rectangle(0, 0, -1, -1);
    for (int at = 0; at < pixels.length; at++) {
      if (pixels[at] != shown[at]) {
        area.add(at % width, at / width);
      }
    }
    return new Rectangle(area.x, area.y, Math.max(1, area.width + 1), Math.max(1, area.height + 1));
  }

  private IIOMetadata metadata(BufferedImage image, Rectangle area, long delay) throws IOException {
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), parameters);
    IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(FORMAT);
    IIOMetadataNode descriptor = child(root, "ImageDescriptor");
    descriptor.setAttribute("imageLeftPosition", Integer.toString(area.x));
    descriptor.setAttribute("imageTopPosition", Integer.toString(area.y));
    descriptor.setAttribute("interlaceFlag", "FALSE");
    IIOMetadataNode control = child(root, "GraphicControlExtension");
    control.setAttribute("disposalMethod", "doNotDispose");
    control.setAttribute("delayTime", Long.toString(delay));
    control.setAttribute("transparentColorFlag", "TRUE");
    control.setAttribute("transparentColorIndex", Integer.toString(Rasterizer.TRANSPARENT));
    if (first) {
      IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      loop.setUserObject(new byte[] {1, 0, 0});
      IIOMetadataNode extensions = new IIOMetadataNode("ApplicationExtensions");
      extensions.appendChild(loop);
      root.appendChild(extensions);
    }
    metadata.setFromTree(FORMAT, root);
    return metadata;
  }

  private static IIOMetadataNode child(IIOMetadataNode root, String name) {
    return (IIOMetadataNode) root.getElementsByTagName(name).item(0);
  }
}
