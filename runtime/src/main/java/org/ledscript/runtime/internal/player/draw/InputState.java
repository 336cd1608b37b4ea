package org.ledscript.runtime.internal.player.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Range;

/**
 * The present values of a program's inputs, or of its variables, by index and item. A setter says
 * whether the value fitted, and changes nothing for an item that the list lacks.
 */
public final class InputState {
  /** Stands in a text for a character that its input does not cover. No font has it. */
  static final int UNCOVERED = -1;

  private final List<Input> declared;

  /** An Integer, a list of code points or a Bitmap for each item. */
  private final List<List<Object>> values = new ArrayList<>();

  private final long[] changes;
  private final BitSet called = new BitSet();
  private long allChanges;

  public InputState(List<Input> declared) {
    this.declared = declared;
    changes = new long[declared.size()];
    for (Input input : declared) {
      values.add(new ArrayList<>(input.items().stream().map(InputState::initial).toList()));
    }
  }

  private static Object initial(Input item) {
    if (item instanceof Input.Text text) {
      return letters(text, text.initial());
    }
    return item instanceof Input.Picture picture
        ? picture.initial()
        : ((Input.Scalar) item).initialValue();
  }

  public boolean setNumber(int index, long value) {
    return setNumber(index, 0, value);
  }

  /** Sets a number, a duration or a flag, clamped to its range. */
  public boolean setNumber(int index, int item, long value) {
    Range range = declaredAs(index, Input.Scalar.class, "number").range();
    return store(index, item, range.clamp(value)) && range.contains(value);
  }

  public boolean setText(int index, String text) {
    return setText(index, 0, text);
  }

  /** Sets a text, cut to its length. It is not normalised, as the generated C could not follow. */
  public boolean setText(int index, int item, String text) {
    Input.Text input = declaredAs(index, Input.Text.class, "text");
    return store(index, item, letters(input, text))
        && text.codePointCount(0, text.length()) <= input.maxLength();
  }

  public boolean setPicture(int index, Bitmap picture) {
    return setPicture(index, 0, picture);
  }

  /** Sets an image, cut or filled with dark to its size. */
  public boolean setPicture(int index, int item, Bitmap picture) {
    Bitmap size = declaredAs(index, Input.Picture.class, "image").initial();
    return store(index, item, Bitmap.of(size.width(), size.height(), picture::lit))
        && picture.width() == size.width()
        && picture.height() == size.height();
  }

  /** Sets an image from rows of whole bytes, top row first, leftmost dot in bit 7. */
  public boolean setPicture(int index, int item, byte[] rows) {
    Bitmap size = declaredAs(index, Input.Picture.class, "image").initial();
    int stride = (size.width() + 7) / 8;
    byte[] whole = Arrays.copyOf(rows, stride * size.height());
    Bitmap.Pixels pixels = (x, y) -> (whole[y * stride + x / 8] & 0x80 >> x % 8) != 0;
    return store(index, item, Bitmap.of(size.width(), size.height(), pixels))
        && rows.length == whole.length;
  }

  public boolean has(int index, int item) {
    return item >= 0 && item < values.get(index).size();
  }

  public int number(int index, int item) {
    return (Integer) value(index, item);
  }

  /** The items as they are now, in a form that is good for comparing. */
  public List<Object> snapshot(int index) {
    return List.copyOf(values.get(index));
  }

  /** How often a setter has given an item another value. */
  public long changes(int index) {
    return changes[index];
  }

  /** The same for all together. */
  public long changes() {
    return allChanges;
  }

  /** Whether the setter was called since this was last asked, even with the same value. */
  public boolean takeCall(int index) {
    boolean was = called.get(index);
    called.clear(index);
    return was;
  }

  Object value(int index, int item) {
    return values.get(index).get(item);
  }

  private boolean store(int index, int item, Object value) {
    if (!has(index, item)) {
      return false;
    }
    if (!values.get(index).set(item, value).equals(value)) {
      changes[index]++;
      allChanges++;
    }
    called.set(index);
    return true;
  }

  private static List<Integer> letters(Input.Text input, String text) {
    return text.codePoints()
        .limit(input.maxLength())
        .mapToObj(
            c ->
                input.alphabet().indexOf(c) < 0
                    ? input.lookAlikes().getOrDefault(c, UNCOVERED)
                    : Integer.valueOf(c))
        .toList();
  }

  private <T extends Input> T declaredAs(int index, Class<T> type, String kind) {
    Input input = declared.get(index).element();
    if (!type.isInstance(input)) {
      throw new IllegalArgumentException("the input '" + input.name() + "' takes no " + kind);
    }
    return type.cast(input);
  }
}
