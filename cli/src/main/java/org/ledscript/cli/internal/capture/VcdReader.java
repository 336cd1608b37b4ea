package org.ledscript.cli.internal.capture;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ledscript.dsl.internal.io.BadFileException;

/** Reads a value change dump (IEEE 1364). An x or z leaves a signal as it was. */
final class VcdReader implements LogicCapture {
  private static final Pattern TIMESCALE = Pattern.compile("([1-9][0-9]{0,8})(s|ms|us|ns|ps|fs)");
  private static final List<String> UNITS = List.of("fs", "ps", "ns", "us", "ms", "s");
  private static final int DECLARATION_LIMIT = 8 << 20;
  private static final int SECTION_LIMIT = 4096;
  private static final String EXPORT_AGAIN = "export the capture again";

  private final TokenStream words;
  private final List<Signal> signals = new ArrayList<>();
  private final Map<String, Integer> channelByCode = new HashMap<>();
  private final Deque<String> scopes = new ArrayDeque<>(List.of(""));
  private long declaredCharacters;
  private double nanosPerTick;
  private double nanosPerSample;

  VcdReader(InputStream in) throws IOException, BadFileException {
    words = new TokenStream(in);
    for (String word = words.next(); !word.equals("$enddefinitions"); word = words.next()) {
      switch (word) {
        case "" -> throw words.expected("$enddefinitions", "check that this is a whole VCD file");
        case "$timescale" -> setTimescale(String.join("", section()));
        case "$scope" -> enter(section());
        case "$upscope" -> leave();
        case "$var" -> declare(section());
        default -> {
          // Some exporters put plain words ahead of the header.
          if (word.startsWith("$") && !word.equals("$end")) {
            skipSection();
          }
        }
      }
    }
    if (nanosPerTick == 0) {
      throw words.fault("the header has no $timescale", "add one, such as: $timescale 1 ns $end");
    }
  }

  @Override
  public List<Signal> signals() {
    return signals;
  }

  @Override
  public long resolutionNanos() {
    return (long) Math.ceil(Math.max(nanosPerTick, nanosPerSample));
  }

  @Override
  public void read(BitSet watched, Listener listener) throws IOException, BadFileException {
    BitSet levels = (BitSet) watched.clone();
    long ticks = 0;
    boolean changed = false;
    for (String word = words.next(); !word.isEmpty(); word = words.next()) {
      char first = word.charAt(0);
      if (first == '#') {
        long next = time(word, ticks);
        if (changed && next > ticks) {
          listener.levels(Math.round(ticks * nanosPerTick), levels);
          changed = false;
        }
        ticks = next;
      } else if (word.equals("$comment")) {
        skipSection();
      } else if (first != '$') {
        changed |= apply(word, watched, levels);
      }
    }
    if (changed) {
      listener.levels(Math.round(ticks * nanosPerTick), levels);
    }
  }

  private boolean apply(String word, BitSet watched, BitSet levels)
      throws IOException, BadFileException {
    boolean scalar = "01xXzZuUwWlLhH-".indexOf(word.charAt(0)) >= 0;
    if (!scalar && "bBrRsS".indexOf(word.charAt(0)) < 0) {
      throw words.expected("a time or a value", EXPORT_AGAIN);
    }
    char value = word.charAt(scalar ? 0 : word.length() - 1);
    Integer channel =
        channelByCode.get(scalar && word.length() > 1 ? word.substring(1) : words.next());
    if (channel == null) {
      throw words.expected("a value of a signal that the header declares", EXPORT_AGAIN);
    }
    if (!watched.get(channel) || "01lLhH".indexOf(value) < 0) {
      return false;
    }
    levels.set(channel, "1hH".indexOf(value) >= 0);
    return true;
  }

  private long time(String word, long previous) throws BadFileException {
    long ticks;
    try {
      ticks = Long.parseLong(word, 1, word.length(), 10);
    } catch (NumberFormatException e) {
      throw words.expected("a whole number after #", "use a finer $timescale for fractions");
    }
    if (ticks < previous) {
      throw words.fault("the time goes backwards here", EXPORT_AGAIN);
    }
    if (ticks * nanosPerTick > Replay.LONGEST_NANOS) {
      throw words.here(Replay.tooLong());
    }
    return ticks;
  }

  private void setTimescale(String text) throws BadFileException {
    Matcher matcher = TIMESCALE.matcher(text.replace('µ', 'u').replace('μ', 'u'));
    if (!matcher.matches()) {
      throw words.fault(
          "'" + text + "' is not a timescale", "write a whole number and s, ms, us, ns, ps or fs");
    }
    nanosPerTick =
        Integer.parseInt(matcher.group(1)) * Math.pow(1000, UNITS.indexOf(matcher.group(2)) - 2);
  }

  private void enter(List<String> fields) throws BadFileException {
    String scope = scopes.element() + (fields.isEmpty() ? "" : fields.get(fields.size() - 1) + ".");
    count(scope);
    scopes.push(scope);
  }

  private void leave() {
    if (scopes.size() > 1) {
      scopes.pop();
    }
  }

  private void declare(List<String> fields) throws BadFileException {
    if (fields.size() < 4) {
      throw words.fault("this $var lacks a field", "write $var wire 1 CODE NAME $end");
    }
    String name = String.join(" ", fields.subList(3, fields.size())).replace(" [", "[");
    count(name + fields.get(2));
    channelByCode.putIfAbsent(fields.get(2), channelByCode.size());
    if (fields.get(1).equals("1")) {
      signals.add(new Signal(scopes.element(), name, channelByCode.getOrDefault(fields.get(2), 0)));
    }
  }

  private void count(String kept) throws BadFileException {
    declaredCharacters += kept.length() + 32;
    if (declaredCharacters > DECLARATION_LIMIT) {
      throw words.here(
          BadFileException.tooLarge(
              "the declarations are larger than the limit of 8 MB",
              "dump the display's signals only"));
    }
  }

  private List<String> section() throws IOException, BadFileException {
    List<String> fields = new ArrayList<>();
    int length = 0;
    for (String word = words.next(); !word.equals("$end"); word = words.next()) {
      length += word.length();
      if (word.isEmpty() || length > SECTION_LIMIT || word.equals("$var")) {
        throw words.expected("$end", EXPORT_AGAIN);
      }
      fields.add(word);
    }
    return fields;
  }

  /** Only sigrok's comment matters, "… at 24 MHz", as its samples are coarser than its ticks. */
  private void skipSection() throws IOException, BadFileException {
    String previous = "";
    for (String word = words.next(); !word.equals("$end"); word = words.next()) {
      if (word.isEmpty()) {
        throw words.expected("$end", EXPORT_AGAIN);
      }
      if (word.equals("MHz") && previous.matches("[1-9][0-9]{0,5}(\\.[0-9]{1,9})?")) {
        nanosPerSample = 1000 / Double.parseDouble(previous);
      }
      previous = word;
    }
  }
}
