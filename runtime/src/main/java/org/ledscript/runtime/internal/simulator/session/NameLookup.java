package org.ledscript.runtime.internal.simulator.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Program;

/** Finds what the user names among what the script declares. */
public final class NameLookup {
  private NameLookup() {}

  /** The index of the named animation or, without a name, of {@code main} or the only one. */
  public static int animation(Program program, @Nullable String name) throws ChoiceException {
    List<String> names = program.animations().stream().map(Animation::name).toList();
    if (name != null) {
      return find(
          "animation", name, names, "; only one with 'on' and no parameters can be started");
    } else if (names.isEmpty()) {
      throw new ChoiceException(
          "the script has no animation to start; add one, as in: animation main on sign { }");
    } else if (names.size() > 1 && !names.contains("main")) {
      throw new ChoiceException(
          "no animation is named main; choose one with --animation: " + String.join(", ", names));
    }
    return Math.max(0, names.indexOf("main"));
  }

  static int find(String kind, String name, List<String> names) throws ChoiceException {
    return find(kind, name, names, "");
  }

  private static int find(String kind, String name, List<String> names, String hint)
      throws ChoiceException {
    int index = names.indexOf(name);
    if (index < 0) {
      String choices = names.isEmpty() ? "none" : String.join(", ", names);
      throw new ChoiceException(
          "there is no " + kind + " '" + name + "'; the script has " + choices + hint);
    }
    return index;
  }
}
