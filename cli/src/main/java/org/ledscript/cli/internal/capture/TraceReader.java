package org.ledscript.cli.internal.capture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Chain;

/** Reads a wire trace: one latch pulse a line. */
final class TraceReader {
  private static final Pattern MICROSECONDS = Pattern.compile("[0-9]{1,30}(\\.[0-9]{1,9})?");
  private static final String FORM =
      "write MICROSECONDS CHAIN HEX, with dot or ctl before HEX on an HCMS chain";

  private final TokenStream words;
  private final List<Chain> chains;
  private final Map<String, Integer> chainByName = new HashMap<>();
  private long nanos;

  TraceReader(InputStream in, List<Chain> chains) throws IOException {
    this.words = new TokenStream(in);
    this.chains = chains;
    for (int i = 0; i < chains.size(); i++) {
      chainByName.put(chains.get(i).name(), i);
    }
  }

  void read(Replay replay) throws IOException, BadFileException {
    do {
      String first = words.nextOnLine();
      if (!first.isEmpty()) {
        advanceTo(first);
        int chain = chain(words.nextOnLine());
        boolean control = control(Families.protocol(chains.get(chain)).pulseKinds());
        replay.pulse(nanos, chain, control, bytes());
      }
    } while (words.nextLine());
  }

  private void advanceTo(String time) throws BadFileException {
    if (!MICROSECONDS.matcher(time).matches()) {
      throw words.expected(
          "a time in microseconds",
          time.contains(",")
              ? "use a decimal point, not a comma, and spaces between fields"
              : FORM);
    }
    BigDecimal exact = new BigDecimal(time).movePointRight(3);
    if (exact.doubleValue() > Replay.LONGEST_NANOS) {
      throw words.here(Replay.tooLong());
    }
    long next = exact.longValue();
    if (next < nanos) {
      throw words.fault("the time goes backwards here", "sort the lines by time");
    }
    nanos = next;
  }

  private int chain(String name) throws BadFileException {
    Integer chain = chainByName.get(name);
    if (chain == null) {
      throw words.expected(
          "a chain of the script",
          chains.stream()
              .map(Chain::name)
              .collect(Collectors.joining(", ", "its chains are: ", "")));
    }
    return chain;
  }

  private boolean control(List<String> kinds) throws IOException, BadFileException {
    int kind = kinds.isEmpty() ? 0 : kinds.indexOf(words.nextOnLine());
    if (kind < 0) {
      throw words.expected(String.join(" or ", kinds) + ", as this is an HCMS chain", FORM);
    }
    return kind == 1;
  }

  private byte[] bytes() throws IOException, BadFileException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    String hex = words.nextOnLine();
    do {
      if (hex.isEmpty() || hex.length() % 2 != 0 || !hex.chars().allMatch(HexFormat::isHexDigit)) {
        throw words.expected("bytes of two hex digits each", FORM);
      }
      bytes.writeBytes(HexFormat.of().parseHex(hex));
      if (bytes.size() > TokenStream.LIMIT) {
        throw words.here(
            BadFileException.tooLarge("the pulse is longer than the limit of 1 MB", FORM));
      }
      hex = words.nextOnLine();
    } while (!hex.isEmpty());
    return bytes.toByteArray();
  }
}
