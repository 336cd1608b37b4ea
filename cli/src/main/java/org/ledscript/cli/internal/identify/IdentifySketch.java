package org.ledscript.cli.internal.identify;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.generate.c.ArduinoSketch;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.chips.RegisterMap;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Part;

/** Writes the Arduino sketch that shows a survey's patterns. */
public final class IdentifySketch {
  /** At which the sketch listens for the number of a pattern. */
  public static final int BAUD = 9600;

  private IdentifySketch() {}

  public static String text(Survey survey, Part part) throws IOException {
    StringJoiner stamps = new StringJoiner("\n");
    for (TestPattern card : survey.cards()) {
      for (TestPattern.Stamp stamp : card.stamps()) {
        String registers =
            stamp.registers().stream().map(Register::hex).collect(Collectors.joining(", "));
        stamps.add(
            "  {"
                + card.number()
                + ", "
                + stamp.first()
                + ", "
                + stamp.stride()
                + ", {"
                + registers
                + "}},");
      }
    }
    RegisterMap map = Families.of(part).registers();
    Matcher blanks = Pattern.compile("<<(\\w+)>>").matcher(template());
    return blanks.replaceAll(
        blank ->
            switch (blank.group(1)) {
              case "part" -> part.model();
              case "chips" -> Integer.toString(survey.chips());
              case "patterns" -> Integer.toString(survey.cards().size());
              case "baud" -> Integer.toString(BAUD);
              case "level" -> Integer.toString(TestPattern.LEVEL);
              case "pin_table" -> ArduinoSketch.defaultPinTable();
              case "default_pins" -> ArduinoSketch.defaultPins();
              case "stamps" -> stamps.toString();
              // Either register wakes its chip when it is set to 1.
              case "wake" ->
                  Register.hex(
                      map.named("shutdown")
                          .or(() -> map.named("configuration"))
                          .orElseThrow()
                          .address());
              default -> Register.hex(map.named(blank.group(1)).orElseThrow().address());
            });
  }

  /** Whether the file is such a sketch, which may be replaced, and not the user's own. */
  public static boolean wrote(Path file) throws IOException {
    String template = template();
    byte[] opening = template.substring(0, template.indexOf("<<")).getBytes(StandardCharsets.UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(opening, in.readNBytes(opening.length));
    }
  }

  private static String template() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(IdentifySketch.class.getResourceAsStream("identify.ino"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
