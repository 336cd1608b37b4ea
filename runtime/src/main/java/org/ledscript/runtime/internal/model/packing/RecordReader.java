package org.ledscript.runtime.internal.model.packing;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Reads what {@link RecordWriter} wrote. */
final class RecordReader {
  private final ByteBuffer in;
  private final List<Object> shared = new ArrayList<>();
  private final Map<Class<?>, Shape> shapes = new HashMap<>();

  private record Shape(Constructor<?> constructor, List<Type> components) {}

  RecordReader(byte[] bytes) {
    in = ByteBuffer.wrap(bytes);
  }

  Object read(Type type) throws ReflectiveOperationException {
    if (type instanceof ParameterizedType generic) {
      return collection(generic.getActualTypeArguments());
    } else if (!PackedProgram.isShared((Class<?>) type)) {
      return plain((Class<?>) type);
    }
    int known = whole();
    if (known >= 0) {
      return shared.get(known);
    }
    Object value = plain((Class<?>) type);
    shared.add(value);
    return value;
  }

  private Object collection(Type[] types) throws ReflectiveOperationException {
    List<Object> list = new ArrayList<>();
    Map<Object, Object> map = new HashMap<>();
    for (int left = whole(); left > 0; left--) {
      if (types.length == 1) {
        list.add(read(types[0]));
      } else {
        map.put(read(types[0]), read(types[1]));
      }
    }
    return types.length == 1 ? list : map;
  }

  private Object plain(Class<?> type) throws ReflectiveOperationException {
    if (type == int.class || type == Integer.class) {
      return whole();
    } else if (type == boolean.class) {
      return number() != 0;
    } else if (type == double.class || type == Double.class) {
      return Double.longBitsToDouble(number());
    } else if (type == String.class) {
      char[] text = new char[whole()];
      for (int i = 0; i < text.length; i++) {
        text[i] = (char) number();
      }
      return new String(text);
    } else if (type == Bitmap.class) {
      return bitmap();
    } else if (type.isEnum()) {
      return type.getField((String) read(String.class)).get(null);
    } else if (type.isInterface()) {
      return plain(Class.forName(type.getName() + "$" + read(String.class)));
    }
    Shape shape = shape(type);
    @Nullable Object[] values = new Object[shape.components.size()];
    for (int i = 0; i < values.length; i++) {
      Type component = shape.components.get(i);
      if (component != Double.class || number() != 0) {
        values[i] = read(component);
      }
    }
    return shape.constructor.newInstance(values);
  }

  private Shape shape(Class<?> type) throws NoSuchMethodException {
    Shape shape = shapes.get(type);
    if (shape == null) {
      var components = List.of(type.getRecordComponents());
      Class<?>[] types = components.stream().map(c -> c.getType()).toArray(Class<?>[]::new);
      shape =
          new Shape(
              type.getConstructor(types),
              components.stream().map(c -> c.getGenericType()).toList());
      shapes.put(type, shape);
    }
    return shape;
  }

  private Bitmap bitmap() {
    int width = whole();
    int height = whole();
    byte[] columns = new byte[(height + 7) / 8 * width];
    in.get(columns);
    return Bitmap.of(width, height, (x, y) -> (columns[y / 8 * width + x] >> y % 8 & 1) != 0);
  }

  private int whole() {
    return (int) number();
  }

  private long number() {
    long folded = 0;
    for (int shift = 0, next = 0x80; (next & 0x80) != 0; shift += 7) {
      next = in.get();
      folded |= (long) (next & 0x7F) << shift;
    }
    return folded >>> 1 ^ -(folded & 1);
  }
}
