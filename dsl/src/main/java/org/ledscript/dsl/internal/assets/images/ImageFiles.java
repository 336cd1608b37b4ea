package org.ledscript.dsl.internal.assets.images;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.SourceText;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Reads an image in whichever format its content, not its name, says that it has. */
public final class ImageFiles {
  private static final String FORMATS = "save it as PNG, GIF, BMP, PBM or XBM";

  private ImageFiles() {}

  public static Frames read(byte[] bytes) throws BadFileException {
    String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    if (start.equals("\u0089PNG")) {
      return Frames.still(
          PixelMasks.lit(List.of(PixelMasks.of(new PngFile(bytes).still()))).get(0));
    }
    if (start.equals("GIF8")) {
      return GifReader.read(bytes);
    }
    if (start.startsWith("BM")) {
      return Frames.still(bmp(bytes));
    }
    if (start.startsWith("P4")) {
      return Frames.still(PbmReader.read(new String(bytes, StandardCharsets.ISO_8859_1)));
    }
    if (start.startsWith("\u00FF\u00D8")) {
      throw BadFileException.unreadable("it is a JPEG, which blurs single dots", FORMATS);
    }
    String text = SourceText.decodeAsciiFormat(bytes);
    if (text.startsWith("P1")) {
      return Frames.still(PbmReader.read(text));
    }
    if (text.contains("#define")) {
      return Frames.still(XbmReader.read(text));
    }
    throw BadFileException.unreadable("it is not an image in a known format", FORMATS);
  }

  static BadFileException damaged(String cause) {
    return BadFileException.unreadable(cause, "export the image again");
  }

  static BufferedImage decode(String format, byte[] bytes) throws BadFileException {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {

      if (format.equals("BMP")) {
        BmpHeader.check(bytes);
      }
      reader.setInput(in, false, true);
      ImageLimits.check(reader.getWidth(0), reader.getHeight(0), 1);
      return reader.read(0);
    } catch (IOException | RuntimeException e) {
      // ImageIO's decoders answer some damage with an unchecked exception.
      throw damaged("the " + format + " data is damaged or cut short");
    } finally {
      reader.dispose();
    }
  }

  private static Bitmap bmp(byte[] bytes) throws BadFileException {
    PixelMasks shades = PixelMasks.of(Pixels.of(decode("BMP", bytes)));
    // Many programs leave the fourth byte of a 32-bit BMP at zero.
    boolean alphaUnused = shades.opaque().litCount() == 0;
    return alphaUnused ? shades.bright() : PixelMasks.lit(List.of(shades)).get(0);
  }
}
