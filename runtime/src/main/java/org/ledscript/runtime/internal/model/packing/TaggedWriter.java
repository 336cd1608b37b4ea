package org.ledscript.runtime.internal.model.packing;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Target;

/** Writes version 2. It goes by the records' components, so a new record needs nothing here. */
final class TaggedWriter {
  /** These are large or frequent, so equal ones are written once. */
  private static final Set<Class<?>> REPEATED =
      Set.of(String.class, Face.class, Target.class, Image.class);

  /** A component with one of these values is left out, so an older runtime misses nothing. */
  private static final Set<Object> DEFAULTS = Set.of(0, false, "", List.of(), Map.of());

  private final OutputStream out;
  private final Map<Object, Integer> numbers = new HashMap<>();
  private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();
  private int numbered;

  TaggedWriter(OutputStream out) {
    this.out = out;
  }

  void write(Object value) throws IOException, ReflectiveOperationException {
    boolean repeats = REPEATED.contains(value.getClass());
    Integer known = repeats ? numbers.get(value) : null;
    if (known != null) {
      number(Tag.REPEATED.ordinal());
      number(known);
    } else if (fresh(value).isNumbered()) {
      if (repeats) {
        numbers.put(value, numbered);
      }
      numbered++;
    }
  }

  private Tag fresh(Object value) throws IOException, ReflectiveOperationException {
    Tag tag;
    if (value instanceof Integer whole) {
      tag = begin(Tag.WHOLE, whole);
    } else if (value instanceof Boolean flag) {
      tag = begin(flag ? Tag.TRUE : Tag.FALSE);
    } else if (value instanceof Double real) {
      tag = begin(Tag.REAL, Double.doubleToLongBits(real));
    } else if (value instanceof String text) {
      tag = begin(Tag.TEXT, text.length());
      for (char c : text.toCharArray()) {
        number(c);
      }
    } else if (value instanceof Bitmap bitmap) {
      tag = begin(Tag.BITMAP, bitmap.width(), bitmap.height());
      for (int top = 0; top < bitmap.height(); top += 8) {
        for (int x = 0; x < bitmap.width(); x++) {
          out.write(bitmap.column(x, top));
        }
      }
    } else if (value instanceof List<?> list) {
      tag = begin(Tag.LIST, list.size());
      for (Object item : list) {
        write(item);
      }
    } else if (value instanceof Map<?, ?> map) {
      tag = begin(Tag.MAP);
      pairs(new TreeMap<>(map));
    } else if (value instanceof Enum<?> constant) {
      tag = begin(Tag.CONSTANT);
      write(constant.name());
    } else {
      tag = begin(Tag.RECORD);
      write(value.getClass().getSimpleName());
      pairs(fields((Record) value));
    }
    return tag;
  }

  private Map<String, Object> fields(Record record) throws ReflectiveOperationException {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (RecordComponent component :
        components.computeIfAbsent(record.getClass(), Class::getRecordComponents)) {
      Object value = component.getAccessor().invoke(record);
      if (value != null && DEFAULTS.stream().noneMatch(value::equals)) {
        fields.put(component.getName(), value);
      }
    }
    return fields;
  }

  private void pairs(Map<?, ?> map) throws IOException, ReflectiveOperationException {
    number(map.size());
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      write(entry.getKey());
      write(entry.getValue());
    }
  }

  private Tag begin(Tag tag, long... numbers) throws IOException {
    number(tag.ordinal());
    for (long number : numbers) {
      number(number);
    }
    return tag;
  }

  private void number(long value) throws IOException {
    long rest = value << 1 ^ value >> 63;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      out.write((int) rest | 0x80);
    }
    out.write((int) rest);
  }
}
