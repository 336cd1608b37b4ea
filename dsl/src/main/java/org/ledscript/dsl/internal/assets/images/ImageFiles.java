package org.ledscript.dsl.internal.assets.images;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.ledscript.dsl.internal.assets.FileFormat;
import org.ledscript.dsl.internal.assets.c.CSource;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.SourceText;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Reads an image in whichever format its content, not its name, says that it has. */
public final class ImageFiles {
  private ImageFiles() {}

  public static Frames read(byte[] bytes, ImageOptions options) throws BadFileException {
    FileFormat format = FileFormat.of(bytes);
    ColourFrames frames =
        switch (format) {
          case PNG -> PngReader.read(bytes);
          case GIF -> GifReader.read(bytes);
          case BMP -> ColourFrames.still(bmp(bytes));
          case PBM -> blackAndWhite(List.of(PbmReader.read(new String(bytes, ISO_8859_1))));
          case PLAIN_PBM ->
              blackAndWhite(List.of(PbmReader.read(SourceText.decodeAsciiFormat(bytes))));
          case C_SOURCE -> blackAndWhite(source(bytes, options));
          default ->
              throw format.refusal(
                  format.isFont()
                      ? "read it with 'font NAME from'"
                      : "save it as PNG, GIF, BMP, PBM or XBM, with one pixel for each LED");
        };
    if (format != FileFormat.C_SOURCE) {
      format.refuseOption("array", options.array() != null, "C source");
      format.refuseOption("columns", options.columns() > 0, "C source");
    }
    frames = options.frames() > 0 ? frames.cut(options.frames()) : frames;
    frames = options.width() > 0 ? frames.shrunk(options.width(), options.height()) : frames;
    return LitRule.apply(frames, options);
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

  private static Pixels bmp(byte[] bytes) throws BadFileException {
    Pixels pixels = Pixels.of(decode("BMP", bytes));
    // Many programs leave the fourth byte of a 32-bit BMP at zero.
    return pixels.hasOpaque()
        ? pixels
        : Pixels.of(pixels.width, pixels.height, (x, y) -> Pixels.BLACK | pixels.get(x, y));
  }

  /** An XBM is C too. A sketch may also define a width and a height, but not of its array. */
  private static List<Bitmap> source(byte[] bytes, ImageOptions options) throws BadFileException {
    String text = SourceText.decodeAsciiFormat(bytes);
    if (options.array() == null && options.columns() == 0 && text.contains("#define")) {
      try {
        return List.of(XbmReader.read(text));
      } catch (BadFileException e) {
        if (text.contains("_width") && text.contains("_height")) {
          throw e;
        }
      }
    }
    return CArtReader.read(CSource.arrays(bytes), options);
  }

  private static ColourFrames blackAndWhite(List<Bitmap> pictures) {
    return new ColourFrames(
        pictures.stream()
            .map(
                dots ->
                    Pixels.of(
                        dots.width(),
                        dots.height(),
                        (x, y) -> dots.lit(x, y) ? Pixels.WHITE : Pixels.BLACK))
            .toList(),
        List.of());
  }
}
