package org.ledscript.dsl.internal.assets.images;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.io.BadFileException;

/**
 * Builds a GIF's whole frames from the patches that the file holds. ImageIO misreads just the GIFs
 * that LED displays get: interlaced ones of few rows, and optimised ones of two colours.
 */
final class GifReader {
  private static final int SIGNATURE_LENGTH = 6;
  private static final int EXTENSION = 0x21;
  private static final int IMAGE = 0x2C;
  private static final int TRAILER = 0x3B;
  private static final int GRAPHIC_CONTROL = 0xF9;
  private static final int HAS_PALETTE = 0x80;
  private static final int INTERLACED = 0x40;
  private static final int RESTORE_BACKGROUND = 2;
  private static final int RESTORE_PREVIOUS = 3;
  private static final int NO_COLOUR = -1;

  private record Control(int disposal, int delayMs, int transparent) {
    static final Control NONE = new Control(0, ColourFrames.DEFAULT_DELAY_MS, NO_COLOUR);
  }

  private final class Patch {
    final Control control;
    final int left = in.getChar();
    final int top = in.getChar();
    final int width = in.getChar();
    final int height = in.getChar();
    final int flags = unsignedByte();
    final int[] palette = (flags & HAS_PALETTE) == 0 ? globalPalette : palette(flags);
    final int codeSize = unsignedByte();
    final byte[] codes = subBlocks();

    Patch(Control control) {
      this.control = control;
    }

    void paint(Pixels canvas) throws BadFileException {
      byte[] indices = Lzw.decode(codes, codeSize, width * height);
      int next = 0;
      for (int y : rowOrder()) {
        for (int x = 0; x < width; x++) {
          int index = indices[next++] & 0xFF;
          if (index != control.transparent()) {
            canvas.set(left + x, top + y, colour(palette, index));
          }
        }
      }
    }

    /** Interlaced, every eighth row comes first, and each later pass halves the gaps. */
    private int[] rowOrder() {
      Comparator<Integer> byPass =
          Comparator.comparing(y -> (flags & INTERLACED) == 0 ? 0 : -Integer.lowestOneBit(y | 8));
      return IntStream.range(0, height).boxed().sorted(byPass).mapToInt(y -> y).toArray();
    }
  }

  private final ByteBuffer in;
  private int[] globalPalette = {};

  private GifReader(byte[] bytes) {
    in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static ColourFrames read(byte[] bytes) throws BadFileException {
    try {
      return new GifReader(bytes).frames();
    } catch (BufferUnderflowException e) {
      throw ImageFiles.damaged("the GIF data is cut short");
    }
  }

  private ColourFrames frames() throws BadFileException {
    in.get(new byte[SIGNATURE_LENGTH]);
    int width = in.getChar();
    int height = in.getChar();
    int flags = unsignedByte();
    int backgroundIndex = unsignedByte();
    in.get();
    if ((flags & HAS_PALETTE) != 0) {
      globalPalette = palette(flags);
    }
    List<Patch> patches = patches(width, height);
    boolean keyed = patches.stream().anyMatch(patch -> patch.control.transparent() != NO_COLOUR);
    int background = keyed ? 0 : colour(globalPalette, backgroundIndex);
    Pixels canvas = new Pixels(width, height);
    canvas.fill(0, 0, width, height, background);
    List<Pixels> frames = new ArrayList<>();
    for (Patch patch : patches) {
      Pixels shown = patch.control.disposal() == RESTORE_PREVIOUS ? canvas.copy() : canvas;
      patch.paint(shown);
      frames.add(shown.copy());
      if (patch.control.disposal() == RESTORE_BACKGROUND) {
        canvas.fill(patch.left, patch.top, patch.width, patch.height, background);
      }
    }
    return new ColourFrames(
        frames, patches.stream().map(patch -> patch.control.delayMs()).toList());
  }

  private List<Patch> patches(int width, int height) throws BadFileException {
    ImageLimits.check(width, height, 1);
    List<Patch> patches = new ArrayList<>();
    Control control = Control.NONE;
    int widest = width;
    int tallest = height;
    for (int block = unsignedByte(); block != TRAILER; block = unsignedByte()) {
      if (block == IMAGE) {
        Patch patch = new Patch(control);
        patches.add(patch);
        widest = Math.max(widest, patch.width);
        tallest = Math.max(tallest, patch.height);
        ImageLimits.check(widest, tallest, patches.size());
        control = Control.NONE;
      } else if (block == EXTENSION) {
        int label = unsignedByte();
        byte[] data = subBlocks();
        control = label == GRAPHIC_CONTROL ? control(data) : control;
      } else if (block != 0) {
        throw ImageFiles.damaged("the GIF holds a block of an unknown kind");
      }
    }
    if (patches.isEmpty()) {
      throw ImageFiles.damaged("the GIF has no frames");
    }
    return patches;
  }

  private static Control control(byte[] data) {
    ByteBuffer fields = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
    int flags = fields.get();
    int delayMs = fields.getChar() * 10;
    int key = fields.get() & 0xFF;
    return new Control(
        flags >> 2 & 7,
        delayMs == 0 ? ColourFrames.DEFAULT_DELAY_MS : delayMs,
        (flags & 1) == 0 ? NO_COLOUR : key);
  }

  private int[] palette(int flags) {
    int[] colours = new int[2 << (flags & 7)];
    Arrays.setAll(colours, i -> unsignedByte() << 16 | unsignedByte() << 8 | unsignedByte());
    return colours;
  }

  /** An index beyond the palette is black, as in browsers. */
  private static int colour(int[] palette, int index) {
    return Pixels.BLACK | (index < palette.length ? palette[index] : 0);
  }

  private byte[] subBlocks() {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (int length = unsignedByte(); length > 0; length = unsignedByte()) {
      byte[] block = new byte[length];
      in.get(block);
      joined.writeBytes(block);
    }
    return joined.toByteArray();
  }

  private int unsignedByte() {
    return in.get() & 0xFF;
  }
}
