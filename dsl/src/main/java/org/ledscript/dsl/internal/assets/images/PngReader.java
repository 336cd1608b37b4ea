package org.ledscript.dsl.internal.assets.images;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.ledscript.dsl.internal.io.BadFileException;

/** Reads a PNG. Of an animated one it builds whole frames from the patches that the file holds. */
final class PngReader {
  private static final int CONTROL_LENGTH = 26;
  private static final int RESTORE_BACKGROUND = 1;
  private static final int RESTORE_PREVIOUS = 2;
  private static final int BLEND_OVER = 1;

  /** The fields of an fcTL chunk after its sequence number, and the pixels that follow it. */
  private static final class Patch {
    final int width;
    final int height;
    final int left;
    final int top;
    final int delayMs;
    final int disposal;
    final int blend;
    final ByteArrayOutputStream packed = new ByteArrayOutputStream();

    Patch(ByteBuffer in) {
      width = in.getInt();
      height = in.getInt();
      left = in.getInt();
      top = in.getInt();
      int numerator = in.getChar();
      int denominator = in.getChar();
      delayMs =
          numerator == 0
              ? ColourFrames.DEFAULT_DELAY_MS
              : Math.max(
                  1, (int) Math.round(1000.0 * numerator / (denominator == 0 ? 100 : denominator)));
      disposal = in.get();
      blend = in.get();
    }
  }

  private final PngFile file;
  private final List<Patch> patches = new ArrayList<>();
  private int statedFrames;

  private PngReader(PngFile file) {
    this.file = file;
  }

  static ColourFrames read(byte[] bytes) throws BadFileException {
    PngReader reader = new PngReader(new PngFile(bytes));
    boolean whole = reader.file.visit(reader::chunk);
    return reader.statedFrames == 0
        ? ColourFrames.still(reader.file.still())
        : reader.animation(whole);
  }

  private void chunk(String type, byte[] data) throws BadFileException {
    if (type.equals("acTL") && data.length >= Integer.BYTES) {
      statedFrames = ByteBuffer.wrap(data).getInt();
      ImageLimits.check(file.width(), file.height(), statedFrames);
    } else if (type.equals("fcTL") && statedFrames != 0) {
      if (data.length < CONTROL_LENGTH || patches.size() >= statedFrames) {
        throw damaged();
      }
      patches.add(new Patch(ByteBuffer.wrap(data).position(Integer.BYTES)));
    } else if (!patches.isEmpty() && (type.equals("IDAT") || type.equals("fdAT"))) {
      int start = type.equals("IDAT") ? 0 : Math.min(data.length, Integer.BYTES);
      patches.get(patches.size() - 1).packed.write(data, start, data.length - start);
    }
  }

  private ColourFrames animation(boolean whole) throws BadFileException {
    if (!whole || patches.size() != statedFrames) {
      throw damaged();
    }
    Pixels canvas = new Pixels(file.width(), file.height());
    List<Pixels> frames = new ArrayList<>();
    for (Patch patch : patches) {
      if ((patch.left | patch.top) < 0
          || patch.width > canvas.width - patch.left
          || patch.height > canvas.height - patch.top) {
        throw damaged();
      }
      Pixels shown = canvas.copy();
      Pixels pixels = file.unpack(patch.width, patch.height, patch.packed.toByteArray());
      for (int y = 0; y < patch.height; y++) {
        for (int x = 0; x < patch.width; x++) {
          int below = patch.blend == BLEND_OVER ? shown.get(patch.left + x, patch.top + y) : 0;
          shown.set(patch.left + x, patch.top + y, over(pixels.get(x, y), below));
        }
      }
      frames.add(shown);
      canvas = patch.disposal == RESTORE_PREVIOUS ? canvas : shown.copy();
      if (patch.disposal == RESTORE_BACKGROUND) {
        canvas.fill(patch.left, patch.top, patch.width, patch.height, 0);
      }
    }
    return new ColourFrames(frames, patches.stream().map(patch -> patch.delayMs).toList());
  }

  /** Lays one colour, which may be partly transparent, over another. */
  private static int over(int above, int below) {
    int upper = (above >>> 24) * 0xFF;
    int lower = (below >>> 24) * (0xFF - (above >>> 24));
    if (lower == 0) {
      return above;
    }
    int colour = (upper + lower) / 0xFF << 24;
    for (int shift = 0; shift < 24; shift += 8) {
      colour |=
          ((above >> shift & 0xFF) * upper + (below >> shift & 0xFF) * lower) / (upper + lower)
              << shift;
    }
    return colour;
  }

  private static BadFileException damaged() {
    return ImageFiles.damaged("the frames of the animated PNG are damaged or cut short");
  }
}
