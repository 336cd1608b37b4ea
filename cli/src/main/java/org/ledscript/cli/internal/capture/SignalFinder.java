package org.ledscript.cli.internal.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ledscript.cli.internal.capture.LogicCapture.Signal;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.dsl.internal.diagnostics.print.Visible;
import org.ledscript.runtime.internal.model.board.Chain;

/** Finds which channel of a capture carries each pin of each chain. */
final class SignalFinder {
  private static final int NONE = -1;
  private static final int MOST_LISTED = 24;

  private final List<Signal> signals;
  private final Map<String, List<Signal>> byPlainName;
  private final List<String> chainNames;
  private final Map<Pin, List<String>> chosen;

  /** The user's choices have the form {@code SIGNAL} or {@code CHAIN=SIGNAL}. */
  SignalFinder(List<Signal> signals, List<Chain> chains, Map<Pin, List<String>> chosen) {
    this.signals = signals;
    this.byPlainName = signals.stream().collect(Collectors.groupingBy(s -> plain(s.name())));
    this.chainNames = chains.stream().map(Chain::name).toList();
    this.chosen = chosen;
  }

  int channel(String chain, Pin pin) {
    String choice = choice(chain, pin);
    int channel = choice.isEmpty() ? byUsualName(chain, pin) : byChoice(choice, pin);
    if (channel == NONE) {
      String form = chainNames.size() > 1 ? chain + "=SIGNAL" : "SIGNAL";
      throw Failure.usage(
          "cannot tell which signal is the %s of chain %s; name it with %s %s (the capture has %s)"
              .formatted(pin.description, chain, pin.option, form, list(signals)));
    }
    return channel;
  }

  private String choice(String chain, Pin pin) {
    String forAll = "";
    for (String choice : chosen.getOrDefault(pin, List.of())) {
      int equals = choice.indexOf('=');
      if (equals < 0) {
        forAll = choice;
      } else if (choice.substring(0, equals).equals(chain)) {
        return choice.substring(equals + 1);
      } else if (!chainNames.contains(choice.substring(0, equals))) {
        throw Failure.usage(
            "%s %s names no chain; the chains are: %s"
                .formatted(pin.option, choice, String.join(", ", chainNames)));
      }
    }
    return forAll;
  }

  private int byChoice(String choice, Pin pin) {
    List<Signal> found = matching(s -> s.name().equals(choice) || fullName(s).equals(choice));
    if (found.isEmpty()) {
      found = matching(s -> s.name().equalsIgnoreCase(choice));
    }
    if (found.isEmpty()) {
      throw Failure.usage(
          "%s %s names no signal; the capture has %s".formatted(pin.option, choice, list(signals)));
    }
    return only(found, pin);
  }

  private int byUsualName(String chain, Pin pin) {
    String ours = pin.signalName(chain);
    List<Signal> exact =
        byPlainName.getOrDefault(plain(ours), List.of()).stream()
            .filter(signal -> signal.name().equals(ours))
            .toList();
    if (!exact.isEmpty()) {
      return only(exact, pin);
    }
    List<String> prefixes = new ArrayList<>(List.of(plain(chain)));
    // Chains can share every line but chip select.
    if (pin != Pin.SELECT || chainNames.size() == 1) {
      prefixes.addAll(List.of("", "spi"));
    }
    for (String prefix : prefixes) {
      for (String name : pin.usualNames) {
        for (String spelling : List.of(name, "n" + name, name + "n")) {
          List<Signal> found = byPlainName.get(prefix + spelling);
          if (found != null) {
            return only(found, pin);
          }
        }
      }
    }
    return NONE;
  }

  private List<Signal> matching(Predicate<Signal> test) {
    return signals.stream().filter(test).toList();
  }

  private static int only(List<Signal> found, Pin pin) {
    if (found.stream().anyMatch(signal -> signal.channel() != found.get(0).channel())) {
      List<String> names = found.stream().limit(MOST_LISTED).map(SignalFinder::fullName).toList();
      throw Failure.usage(
          "several signals could be the %s; name one with %s: %s"
              .formatted(pin.description, pin.option, Visible.text(String.join(", ", names))));
    }
    return found.get(0).channel();
  }

  private static String list(List<Signal> signals) {
    if (signals.isEmpty()) {
      return "no one-bit signals";
    }
    String names =
        signals.stream().limit(MOST_LISTED).map(Signal::name).collect(Collectors.joining(", "));
    return Visible.text(names) + (signals.size() > MOST_LISTED ? " and more" : "");
  }

  private static String fullName(Signal signal) {
    return signal.scope() + signal.name();
  }

  /** Without case, separators, or the marks of an active-low line, as in CS# and /CS. */
  private static String plain(String name) {
    StringBuilder plain = new StringBuilder();
    name.codePoints().filter(Character::isLetterOrDigit).forEach(plain::appendCodePoint);
    return plain.toString().toLowerCase(Locale.ROOT);
  }
}
