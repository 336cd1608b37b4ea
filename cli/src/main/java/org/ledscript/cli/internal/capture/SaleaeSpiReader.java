package org.ledscript.cli.internal.capture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.dsl.internal.diagnostics.print.Visible;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.chips.Protocol;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Chain;

/**
 * Reads the words that Logic's SPI analyser decoded. In the data table of Logic 2 a pulse runs from
 * an "enable" row to a "disable" row; in the analyser's own export it is the words of one packet.
 */
final class SaleaeSpiReader {
  private static final Pattern WORD =
      Pattern.compile("0[xX](\\p{XDigit}{2}){1,8}|0[bB]([01]{8}){1,8}");
  private static final String SET_ENABLE =
      "give the SPI analyser its Enable channel, and export the data table, or export raw data";

  private final SaleaeCsv csv;
  private final List<Chain> chains;
  private final List<String> choices;
  private final int data;
  private final Map<Integer, String> analysers = new HashMap<>();
  private final Map<Integer, ByteArrayOutputStream> open = new HashMap<>();

  /**
   * @param choices which analyser stands for which chain, each as {@code NAME} or {@code
   *     CHAIN=NAME}
   */
  SaleaeSpiReader(SaleaeCsv csv, List<Chain> chains, List<String> choices) {
    this.csv = csv;
    this.chains = chains;
    this.choices = choices;
    this.data = csv.column("mosi");
  }

  /** A raw export can have a channel named MOSI too, but has neither of these columns. */
  static boolean reads(SaleaeCsv csv) {
    return csv.column("packetid") >= 0 || csv.column("start_time") >= 0;
  }

  void read(Replay replay) throws IOException, BadFileException {
    if (data < 0) {
      throw csv.fault(
          "this table has no column 'mosi'",
          "export the SPI analyser's results, with that column shown");
    }
    if (csv.column("packetid") >= 0) {
      readPackets(replay);
    } else {
      readTable(replay);
    }
  }

  private void readTable(Replay replay) throws IOException, BadFileException {
    int name = csv.column("name");
    int type = csv.column("type");
    int time = csv.column("start_time");
    if (type < 0) {
      throw csv.fault("this table has no column 'type'", "export it with all its columns");
    }
    boolean selects = false;
    boolean words = false;
    while (csv.next()) {
      String kind = csv.field(type);
      selects |= kind.equals("enable") || kind.equals("disable");
      words |= kind.equals("result");
      int chain =
          List.of("enable", "result", "disable", "error").contains(kind)
              ? chain(name < 0 ? "" : csv.field(name))
              : -1;
      if (chain < 0) {
        continue;
      }
      switch (kind) {
        case "enable" -> open.remove(chain);
        case "result" -> add(chain);
        case "disable" -> latch(replay, chain, csv.nanos(time));
        default ->
            throw csv.fault(
                "the analyser could not decode this pulse, as the clock's idle level is not the one that it was set to",
                "set its clock polarity to that of the firmware, or export raw data");
      }
    }
    if (words && !selects) {
      throw csv.fault("this table does not say where pulses end", SET_ENABLE);
    }
  }

  private void readPackets(Replay replay) throws IOException, BadFileException {
    int id = csv.column("packetid");
    int chain = chain("");
    if (chain < 0) {
      throw Failure.usage(
          "this export has the signals of one chain, and no name; say which with --cs CHAIN=");
    }
    String packet = null;
    long nanos = 0;
    int packets = 0;
    while (csv.next()) {
      if (!csv.field(id).equals(packet)) {
        latch(replay, chain, nanos);
        packet = csv.field(id);
        packets++;
      }
      nanos = csv.nanos(0);
      add(chain);
    }
    if (packets == 1
        && Objects.requireNonNull(open.get(chain)).size() * 8
            > chains.get(chain).chipCount() * Protocol.WORDS.writeBits()) {
      throw csv.fault(
          "all words of this export are in one packet, so it does not say where pulses end",
          SET_ENABLE);
    }
    latch(replay, chain, nanos);
  }

  /** The chain that an analyser watches, or -1 if the user has chosen others. */
  private int chain(String analyser) throws BadFileException {
    int found = -1;
    for (int i = 0; i < chains.size(); i++) {
      String name = chains.get(i).name();
      boolean alone = chains.size() == 1;
      if (choices.contains(name + "=" + analyser)
          || (choices.isEmpty()
              ? alone || name.equalsIgnoreCase(analyser)
              : alone && choices.contains(analyser))) {
        found = i;
      }
    }
    if (found < 0 && choices.isEmpty()) {
      throw Failure.usage(
          "cannot tell which chain's signals the analyser '"
              + Visible.text(analyser)
              + "' decoded; say so with --cs CHAIN="
              + Visible.text(analyser));
    } else if (found >= 0 && Families.protocol(chains.get(found)) != Protocol.WORDS) {
      throw csv.fault(
          "the SPI analyser does not record the RS line of the chain " + chains.get(found).name(),
          "export raw data, with RS among the channels");
    } else if (found >= 0
        && !analyser.equals(analysers.computeIfAbsent(found, unused -> analyser))) {
      throw Failure.usage(
          "the table has the signals of several analysers; name one with --cs "
              + Visible.text(analyser));
    }
    return found;
  }

  private void add(int chain) throws BadFileException {
    String word = csv.field(data).replace(" ", "");
    if (!WORD.matcher(word).matches()) {
      throw csv.expected(
          "whole bytes on MOSI, in hexadecimal or binary",
          word,
          "set the analyser to 8 or 16 bits a transfer and its radix to hexadecimal, with the chips' data line as MOSI");
    }
    int digitsPerByte = Character.toLowerCase(word.charAt(1)) == 'x' ? 2 : 8;
    ByteArrayOutputStream bytes =
        open.computeIfAbsent(chain, unused -> new ByteArrayOutputStream());
    for (int at = 2; at < word.length(); at += digitsPerByte) {
      bytes.write(Integer.parseInt(word, at, at + digitsPerByte, digitsPerByte == 2 ? 16 : 2));
    }
    if (bytes.size() > TokenStream.LIMIT) {
      throw csv.fault("the pulse is longer than the limit of 1 MB", SET_ENABLE);
    }
  }

  private void latch(Replay replay, int chain, long nanos) throws IOException {
    ByteArrayOutputStream bytes = open.remove(chain);
    if (bytes != null) {
      replay.pulse(nanos, chain, false, bytes.toByteArray());
    }
  }
}
