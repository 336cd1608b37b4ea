package org.ledscript.runtime.internal.model.packing;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads version 2. A tag, record, field or constant that it does not know is from a later release.
 */
final class TaggedReader {
  private static final List<Tag> TAGS = List.of(Tag.values());
  private static final Map<Class<?>, Object> DEFAULTS =
      Map.of(
          int.class,
          0,
          boolean.class,
          false,
          String.class,
          "",
          List.class,
          List.of(),
          Map.class,
          Map.of());

  private final PackedInput in;
  private final List<Object> numbered = new ArrayList<>();
  private final Map<Class<?>, Map<String, Shape>> shapes = new HashMap<>();

  private record Shape(
      Constructor<?> constructor, List<RecordComponent> components, List<String> names) {}

  /** The packed form names something that this release does not have. */
  static final class UnknownException extends Exception {
    private static final long serialVersionUID = 1L;

    UnknownException(String name) {
      super(name);
    }
  }

  TaggedReader(PackedInput in) {
    this.in = in;
  }

  Object read(Type type) throws UnknownException, ReflectiveOperationException {
    int number = in.whole();
    if (number >= TAGS.size()) {
      throw new UnknownException("tag " + number);
    }
    Tag tag = TAGS.get(number);
    Object value =
        switch (tag) {
          case WHOLE -> in.whole();
          case TRUE -> true;
          case FALSE -> false;
          case REAL -> in.real();
          case TEXT -> in.text();
          case BITMAP -> in.bitmap();
          case LIST -> list(((ParameterizedType) type).getActualTypeArguments()[0]);
          case MAP -> map(((ParameterizedType) type).getActualTypeArguments());
          case RECORD -> record((Class<?>) type);
          case CONSTANT -> constant((Class<?>) type);
          case REPEATED -> numbered.get(in.whole());
        };
    if (tag.isNumbered()) {
      numbered.add(value);
    }
    return value;
  }

  private Object list(Type item) throws UnknownException, ReflectiveOperationException {
    List<Object> list = new ArrayList<>();
    for (int left = in.whole(); left > 0; left--) {
      list.add(read(item));
    }
    return List.copyOf(list);
  }

  private Object map(Type[] types) throws UnknownException, ReflectiveOperationException {
    Map<Object, Object> map = new HashMap<>();
    for (int left = in.whole(); left > 0; left--) {
      map.put(read(types[0]), read(types[1]));
    }
    return Map.copyOf(map);
  }

  private Object constant(Class<?> type) throws UnknownException, ReflectiveOperationException {
    String name = (String) read(String.class);
    return Stream.of(type.getEnumConstants())
        .filter(constant -> ((Enum<?>) constant).name().equals(name))
        .findFirst()
        .orElseThrow(() -> new UnknownException(name));
  }

  private Object record(Class<?> type) throws UnknownException, ReflectiveOperationException {
    String name = (String) read(String.class);
    Shape shape = shapes(type).get(name);
    if (shape == null) {
      throw new UnknownException(name);
    }
    @Nullable Object[] values =
        shape.components.stream().map(each -> DEFAULTS.get(each.getType())).toArray();
    for (int left = in.whole(); left > 0; left--) {
      String field = (String) read(String.class);
      int place = shape.names.indexOf(field);
      if (place < 0) {
        throw new UnknownException(name + "." + field);
      }
      values[place] = read(shape.components.get(place).getGenericType());
    }
    return shape.constructor.newInstance(values);
  }

  /** The records that can stand for a type, by name. */
  private Map<String, Shape> shapes(Class<?> type) throws NoSuchMethodException {
    Map<String, Shape> found = shapes.get(type);
    if (found != null) {
      return found;
    }
    found = new HashMap<>();
    if (type.isRecord()) {
      List<RecordComponent> components = List.of(type.getRecordComponents());
      found.put(
          type.getSimpleName(),
          new Shape(
              type.getConstructor(
                  components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new)),
              components,
              components.stream().map(RecordComponent::getName).toList()));
    } else {
      for (Class<?> permitted : type.getPermittedSubclasses()) {
        found.putAll(shapes(permitted));
      }
    }
    shapes.put(type, found);
    return found;
  }
}
