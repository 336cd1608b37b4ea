package org.ledscript.cli.internal.output.terminal;

import java.util.List;
import org.ledscript.cli.internal.output.colour.ColourRamp;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.board.Led;

/** Draws 7-segment digits. A plan says which segment each character of an 8 belongs to. */
enum Digits implements Style {
  LARGE(
      List.of(" aaaa   ", "f    b  ", "f    b  ", " gggg   ", "e    c  ", "e    c  ", " dddd p "),
      List.of(" ━━━━   ", "┃    ┃  ", "┃    ┃  ", " ━━━━   ", "┃    ┃  ", "┃    ┃  ", " ━━━━ ● ")),
  MEDIUM(
      List.of(" aa   ", "f  b  ", " gg   ", "e  c  ", " dd p "),
      List.of(" ━━   ", "┃  ┃  ", " ━━   ", "┃  ┃  ", " ━━ • ")),
  SMALL(List.of(" a  ", "fgb ", "edcp"), List.of(" _  ", "|_| ", "|_|."));

  /** The segment on each row of a digit's canvas. */
  private static final String SEGMENTS = "gfedcbap";

  private final List<String> plan;
  private final List<String> eight;

  Digits(List<String> plan, List<String> eight) {
    this.plan = plan;
    this.eight = eight;
  }

  @Override
  public int width(Display display) {
    return display.width() * digitWidth();
  }

  @Override
  public Grid blank(Display display) {
    return new Grid(width(display), plan.size(), digitWidth());
  }

  @Override
  public void draw(Grid grid, DisplayKind kind, Led led, int shade, boolean colour) {
    if (shade <= ColourRamp.UNLIT && !colour) {
      return;
    }
    char segment = SEGMENTS.charAt(led.y());
    for (int y = 0; y < plan.size(); y++) {
      int from = plan.get(y).indexOf(segment);
      if (from >= 0) {
        String stroke = eight.get(y).substring(from, plan.get(y).lastIndexOf(segment) + 1);
        grid.put(led.x() * digitWidth() + from, y, stroke, shade);
      }
    }
  }

  private int digitWidth() {
    return plan.get(0).length();
  }
}
