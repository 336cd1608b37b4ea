package org.ledscript.dsl.internal.tools.templates;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * A starter script, with {@code refresh} and a test. Those from the cookbook are files of {@code
 * examples/}, which the build copies beside this class.
 */
public enum Template {
  MATRIX("A scrolling sign on four MAX7219 8x8 modules"),
  DIGITS("A reading on eight 7-segment digits with a MAX7219"),
  MAX6951("A voltmeter with a blinking alarm on a MAX6951"),
  HCMS("A status line on an eight-character HCMS display"),
  CALENDAR_CLOCK("A clock with rolling digits and the date, on four modules"),
  NEWS_TICKER("Scrolling headlines and an alert, on eight modules"),
  WEATHER("Weather pages with icons, on four modules"),
  SPECTRUM("Spectrum bars with falling peaks, on two rows of four modules"),
  COUNTDOWN("A kitchen timer, on four modules"),
  SCOREBOARD("Two scores and a game clock, on two rows of four modules"),
  MENU("A settings menu for two buttons, on eight modules"),
  PANEL_METER("Volts, amps and a bar graph, on three MAX695x chips"),
  SNAKE("The game of Snake, on four modules");

  private final String description;

  Template(String description) {
    this.description = description;
  }

  /** The name that users type. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String description() {
    return description;
  }

  public String fileName() {
    return id() + ".led";
  }

  public String text() {
    try (InputStream in = Template.class.getResourceAsStream(fileName())) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
