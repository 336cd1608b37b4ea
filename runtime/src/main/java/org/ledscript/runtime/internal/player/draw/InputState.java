package org.ledscript.runtime.internal.player.draw;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Range;

/** The present values of a program's inputs, by index. A setter says whether the value fitted. */
public final class InputState {
  /** Stands in a text for a character that its input does not cover. No font has it. */
  static final int UNCOVERED = -1;

  private final List<Input> declared;
  private final int[] numbers;
  private final Map<Integer, int[]> texts = new HashMap<>();
  private final Map<Integer, Bitmap> pictures = new HashMap<>();

  public InputState(List<Input> declared) {
    this.declared = declared;
    numbers = new int[declared.size()];
    for (int i = 0; i < declared.size(); i++) {
      Input input = declared.get(i);
      if (input instanceof Input.Scalar scalar) {
        numbers[i] = scalar.initialValue();
      } else if (input instanceof Input.Text text) {
        setText(i, text.initial());
      } else {
        pictures.put(i, ((Input.Picture) input).initial());
      }
    }
  }

  /** Sets a number, a duration or a flag, clamped to its range. */
  public boolean setNumber(int index, long value) {
    Range range = declaredAs(index, Input.Scalar.class, "number").range();
    numbers[index] = range.clamp(value);
    return range.contains(value);
  }

  /** Sets a text, cut to its length. It is not normalised, as the generated C could not follow. */
  public boolean setText(int index, String text) {
    Input.Text input = declaredAs(index, Input.Text.class, "text");
    texts.put(
        index,
        text.codePoints()
            .limit(input.maxLength())
            .map(c -> input.alphabet().indexOf(c) < 0 ? UNCOVERED : c)
            .toArray());
    return text.codePointCount(0, text.length()) <= input.maxLength();
  }

  /** Sets an image, cut or filled with dark to its size. */
  public boolean setPicture(int index, Bitmap picture) {
    Bitmap size = declaredAs(index, Input.Picture.class, "image").initial();
    pictures.put(index, Bitmap.of(size.width(), size.height(), picture::lit));
    return picture.width() == size.width() && picture.height() == size.height();
  }

  /** Sets an image from rows of whole bytes, top row first, leftmost dot in bit 7. */
  public boolean setPicture(int index, byte[] rows) {
    Bitmap size = declaredAs(index, Input.Picture.class, "image").initial();
    int stride = (size.width() + 7) / 8;
    byte[] whole = Arrays.copyOf(rows, stride * size.height());
    Bitmap.Pixels pixels = (x, y) -> (whole[y * stride + x / 8] & 0x80 >> x % 8) != 0;
    pictures.put(index, Bitmap.of(size.width(), size.height(), pixels));
    return rows.length == whole.length;
  }

  int number(int index) {
    return numbers[index];
  }

  int[] text(int index) {
    return Objects.requireNonNull(texts.get(index));
  }

  Bitmap picture(int index) {
    return Objects.requireNonNull(pictures.get(index));
  }

  private <T extends Input> T declaredAs(int index, Class<T> type, String kind) {
    Input input = declared.get(index);
    if (!type.isInstance(input)) {
      throw new IllegalArgumentException("the input '" + input.name() + "' takes no " + kind);
    }
    return type.cast(input);
  }
}
