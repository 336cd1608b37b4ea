package org.ledscript.cli.internal.capture;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.io.BadFileException;

/**
 * The rows of a table that Saleae Logic exported, also after a spreadsheet has saved it with
 * semicolons or tabs.
 */
final class SaleaeCsv {
  static final String EXPORT_AGAIN = "export the capture again from Logic, as CSV";

  private static final int MOST_COLUMNS = 1024;
  private static final Pattern SECONDS =
      Pattern.compile("[+-]?\\d{1,20}([.,]\\d{0,30})?([eE][+-]?\\d{1,2})?");

  private final TokenStream text;
  private final List<String> header = new ArrayList<>();
  private final List<String> row = new ArrayList<>();
  private final int separator;
  private @Nullable BigDecimal origin;
  private long nanos;

  SaleaeCsv(InputStream in) throws IOException, BadFileException {
    text = new TokenStream(in);
    header.add(
        Objects.requireNonNullElse(text.nextField(c -> c == ',' || c == ';' || c == '\t'), ""));
    separator = text.separator();
    readFields(header);
  }

  /** Whether a file that starts so is such a table. */
  static boolean isStart(String start) {
    return start
        .replaceAll("[^\\x21-\\x7E]|\"", "")
        .toLowerCase(Locale.ROOT)
        .matches("(time\\[s]|name[,;]?type).*");
  }

  List<String> header() {
    return header;
  }

  /** The column with this heading, whatever its case and blanks, or -1. */
  int column(String heading) {
    return header.stream()
        .map(name -> name.replace(" ", "").toLowerCase(Locale.ROOT))
        .toList()
        .indexOf(heading);
  }

  /** Moves to the next row that is not empty, and says whether there is one. */
  boolean next() throws IOException, BadFileException {
    do {
      if (!text.nextLine()) {
        return false;
      }
      row.clear();
      readFields(row);
    } while (row.stream().allMatch(String::isEmpty));
    if (row.size() < header.size()) {
      throw fault(
          "this row has " + row.size() + " fields, and the header has " + header.size(),
          EXPORT_AGAIN);
    }
    return true;
  }

  String field(int column) {
    return row.get(column);
  }

  /**
   * The row's time. What starts before 0, at a trigger, or has dates is counted from its first row.
   */
  long nanos(int column) throws BadFileException {
    String written = field(column);
    boolean dated = !SECONDS.matcher(written).matches();
    BigDecimal seconds = dated ? sinceEpoch(written) : new BigDecimal(written.replace(',', '.'));
    if (origin == null) {
      origin = dated ? seconds : seconds.min(BigDecimal.ZERO);
    }
    double next = seconds.subtract(origin).movePointRight(9).doubleValue();
    if (next > Replay.LONGEST_NANOS) {
      throw text.atLine(Replay.tooLong());
    }
    if (Math.round(next) < nanos) {
      throw fault("the time goes backwards here", "sort the rows by time");
    }
    nanos = Math.round(next);
    return nanos;
  }

  private BigDecimal sinceEpoch(String written) throws BadFileException {
    try {
      OffsetDateTime time = OffsetDateTime.parse(written);
      return BigDecimal.valueOf(time.toEpochSecond()).add(BigDecimal.valueOf(time.getNano(), 9));
    } catch (DateTimeParseException e) {
      throw expected("a time in seconds, or an ISO 8601 time", written, EXPORT_AGAIN);
    }
  }

  BadFileException expected(String what, String found, String remedy) {
    return fault(
        "expected "
            + what
            + ", but found '"
            + (found.length() > 24 ? found.substring(0, 24) + "…" : found)
            + "'",
        remedy);
  }

  BadFileException fault(String message, String remedy) {
    return text.atLine(BadFileException.unreadable(message, remedy));
  }

  private void readFields(List<String> into) throws IOException, BadFileException {
    for (String field = text.nextField(c -> c == separator);
        field != null;
        field = text.nextField(c -> c == separator)) {
      if (into.size() == MOST_COLUMNS) {
        throw fault(
            "this row has more than " + MOST_COLUMNS + " fields",
            "check that the file is a capture");
      }
      into.add(field);
    }
  }
}
