package org.ledscript.runtime.internal.model.packing;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Writes a value by its declared type. {@link RecordReader} is its mirror. */
final class RecordWriter {
  private final OutputStream out;
  private final Map<Object, Integer> shared = new HashMap<>();
  private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

  RecordWriter(OutputStream out) {
    this.out = out;
  }

  void write(Type type, Object value) throws IOException, ReflectiveOperationException {
    if (type instanceof ParameterizedType generic) {
      collection(generic.getActualTypeArguments(), value);
    } else if (!PackedProgram.isShared((Class<?>) type)) {
      plain((Class<?>) type, value);
    } else if (shared.containsKey(value)) {
      number(shared.get(value));
    } else {
      number(-1);
      plain((Class<?>) type, value);
      shared.put(value, shared.size());
    }
  }

  private void collection(Type[] types, Object value)
      throws IOException, ReflectiveOperationException {
    if (value instanceof Map<?, ?> map) {
      number(map.size());
      for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
        write(types[0], entry.getKey());
        write(types[1], entry.getValue());
      }
      return;
    }
    List<?> list = (List<?>) value;
    number(list.size());
    for (Object element : list) {
      write(types[0], element);
    }
  }

  private void plain(Class<?> type, Object value) throws IOException, ReflectiveOperationException {
    if (type == Double.class) {
      number(value == null ? 0 : 1);
    }
    if (value instanceof Integer whole) {
      number(whole);
    } else if (value instanceof Boolean flag) {
      number(flag ? 1 : 0);
    } else if (value instanceof Double real) {
      number(Double.doubleToLongBits(real));
    } else if (value instanceof String text) {
      number(text.length());
      for (char c : text.toCharArray()) {
        number(c);
      }
    } else if (value instanceof Enum<?> constant) {
      write(String.class, constant.name());
    } else if (value instanceof Bitmap bitmap) {
      bitmap(bitmap);
    } else if (type.isInterface()) {
      write(String.class, value.getClass().getSimpleName());
      plain(value.getClass(), value);
    } else if (type.isRecord()) {
      for (RecordComponent component :
          components.computeIfAbsent(type, Class::getRecordComponents)) {
        write(component.getGenericType(), component.getAccessor().invoke(value));
      }
    }
  }

  private void bitmap(Bitmap bitmap) throws IOException {
    number(bitmap.width());
    number(bitmap.height());
    for (int top = 0; top < bitmap.height(); top += 8) {
      for (int x = 0; x < bitmap.width(); x++) {
        out.write(bitmap.column(x, top));
      }
    }
  }

  /** Seven bits a byte, lowest first, with the sign in bit 0. */
  private void number(long value) throws IOException {
    long rest = value << 1 ^ value >> 63;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      out.write((int) rest | 0x80);
    }
    out.write((int) rest);
  }
}
