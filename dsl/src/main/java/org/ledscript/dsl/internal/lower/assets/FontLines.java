package org.ledscript.dsl.internal.lower.assets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.assets.fonts.DisplayFont;
import org.ledscript.dsl.internal.assets.fonts.LineExtent;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.Characters;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.runtime.internal.model.board.DisplayKind;

/**
 * How high each font's line is in one script. It must hold every glyph that the script can show,
 * and be the same in all statements so that text does not jump. Which glyphs those are is known
 * only after lowering, so a script that shows one beyond its font's own line is compiled again.
 */
public final class FontLines {
  private static final int MOST_NAMED = 5;

  private final Map<FontDeclaration, LineExtent> lines = new HashMap<>();
  private final Map<FontDeclaration, SortedSet<Integer>> protruding = new HashMap<>();
  private final List<Runnable> measurements = new ArrayList<>();
  private boolean cutting;
  private boolean mayCut = true;

  /** Compiles with the fonts' own lines, and then again if that is needed. */
  public static <T> T settle(Function<FontLines, T> compiler, Predicate<T> hasErrors) {
    FontLines lines = new FontLines();
    T first = compiler.apply(lines);
    lines.measurements.forEach(Runnable::run);
    if (lines.protruding.isEmpty()) {
      return first;
    }
    T grown = compiler.apply(lines);
    if (!hasErrors.test(grown) || !lines.mayCut) {
      return grown;
    }
    // A script that has room only for the line that a BDF file states must go on checking.
    lines.cutting = true;
    T cut = compiler.apply(lines);
    return hasErrors.test(cut) ? grown : cut;
  }

  DisplayFont font(
      FontDeclaration declaration,
      Typeface typeface,
      DisplayKind kind,
      Consumer<BadFileException> faults) {
    LineExtent line = cutting ? typeface.line() : lines.getOrDefault(declaration, typeface.line());
    DisplayFont font =
        new DisplayFont(declaration.getName(), typeface, kind, line, cutting, faults);
    measurements.add(
        () -> {
          if (!font.protruding().isEmpty()) {
            mayCut &= typeface.mayCut();
            lines.merge(declaration, font.lineFor(font.protruding()), LineExtent::union);
            protruding
                .computeIfAbsent(declaration, unused -> new TreeSet<>())
                .addAll(font.protruding());
          }
        });
    return font;
  }

  /** Warns of each font that loses dots in this compilation. */
  void reportCuts(Context context) {
    if (!cutting) {
      return;
    }
    protruding.forEach(
        (font, characters) ->
            context
                .reporter()
                .report(
                    DiagnosticId.GLYPH_CUT,
                    context.names().spanOfName(font),
                    "the font '"
                        + font.getName()
                        + "' loses dots of "
                        + characters.stream()
                            .limit(MOST_NAMED)
                            .map(Characters::describe)
                            .collect(Collectors.joining(", "))
                        + (characters.size() > MOST_NAMED ? " and more" : "")
                        + ": they need a line "
                        + Objects.requireNonNull(lines.get(font)).height()
                        + " dots high, and the script has no room for that",
                    "use a higher target or a smaller font, or redraw them in a font that extends it"));
  }
}
