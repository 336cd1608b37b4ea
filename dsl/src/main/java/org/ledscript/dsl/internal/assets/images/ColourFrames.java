package org.ledscript.dsl.internal.assets.images;

import java.util.List;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.io.BadFileException;

/**
 * The pictures of a file, all of one size, before it is decided which pixels are lit.
 *
 * @param delaysMs how long each is held; empty if the file does not say
 */
record ColourFrames(List<Pixels> pictures, List<Integer> delaysMs) {
  /** What browsers hold a frame for if it asks for no delay. */
  static final int DEFAULT_DELAY_MS = 100;

  static ColourFrames still(Pixels picture) {
    return new ColourFrames(List.of(picture), List.of());
  }

  /** Cuts a sprite sheet into frames that stand side by side. */
  ColourFrames cut(int count) throws BadFileException {
    Pixels sheet = pictures.get(0);
    if (pictures.size() > 1) {
      throw BadFileException.unreadable(
          "it has " + pictures.size() + " frames of its own", "leave out 'frames'");
    }
    if (sheet.width % count != 0) {
      throw BadFileException.unreadable(
          "it is " + sheet.width + " pixels wide, which is not " + count + " frames of one width",
          "correct the number after 'frames', or crop the sheet");
    }
    int width = sheet.width / count;
    ImageLimits.check(width, sheet.height, count);
    return new ColourFrames(
        IntStream.range(0, count)
            .mapToObj(i -> Pixels.of(width, sheet.height, (x, y) -> sheet.get(i * width + x, y)))
            .toList(),
        List.of());
  }

  /** Gives each dot the pixel at its centre. */
  ColourFrames shrunk(int width, int height) throws BadFileException {
    Pixels first = pictures.get(0);
    if (width > first.width || height > first.height) {
      throw BadFileException.unreadable(
          "it is " + first.width + " by " + first.height + " pixels, and 'size' only shrinks",
          "give a smaller size, or leave it out");
    }
    return new ColourFrames(
        pictures.stream()
            .map(
                large ->
                    Pixels.of(
                        width,
                        height,
                        (x, y) ->
                            large.get(
                                (2 * x + 1) * large.width / (2 * width),
                                (2 * y + 1) * large.height / (2 * height))))
            .toList(),
        delaysMs);
  }
}
