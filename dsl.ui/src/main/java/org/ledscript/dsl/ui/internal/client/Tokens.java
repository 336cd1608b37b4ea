package org.ledscript.dsl.ui.internal.client;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.Position;

/** A script's semantic tokens, moved along with each edit until the server sends new ones. */
public final class Tokens {
  /** A stretch of text, with an exclusive end, and its type in the protocol's words. */
  public record Token(int start, int end, String type) {}

  private static final int NUMBERS_PER_TOKEN = 5;

  private List<Token> tokens = new ArrayList<>();
  private IRegion changed = new Region(0, 0);

  /** Takes new tokens in the protocol's encoding. */
  void update(List<Integer> data, List<String> types, IDocument document) {
    List<Token> decoded = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (int i = 0; i < data.size(); i += NUMBERS_PER_TOKEN) {
      line += data.get(i);
      column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
      int start = Locations.offset(document, new Position(line, column));
      decoded.add(new Token(start, start + data.get(i + 2), types.get(data.get(i + 3))));
    }
    changed = difference(tokens, decoded);
    tokens = decoded;
  }

  /** The stretch of text in which the last update changed anything. */
  public IRegion changed() {
    return changed;
  }

  /** The tokens that overlap a stretch of text, in order. */
  public List<Token> within(int start, int end) {
    int first = firstEndingAfter(start);
    int last = first;
    while (last < tokens.size() && tokens.get(last).start < end) {
      last++;
    }
    return List.copyOf(tokens.subList(first, last));
  }

  /** Text typed in a token or at its end joins it, so that a word keeps its colour meanwhile. */
  void replace(int offset, int removed, int inserted) {
    int removedEnd = offset + removed;
    int shift = inserted - removed;
    List<Token> affected = tokens.subList(firstEndingAfter(offset - 1), tokens.size());
    affected.replaceAll(
        token ->
            new Token(
                token.start < offset ? token.start : Math.max(token.start, removedEnd) + shift,
                token.end < removedEnd ? offset : token.end + shift,
                token.type));
    affected.removeIf(token -> token.end <= token.start);
  }

  private static IRegion difference(List<Token> before, List<Token> after) {
    int shorter = Math.min(before.size(), after.size());
    int head = 0;
    while (head < shorter && before.get(head).equals(after.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    List<Token> differing = new ArrayList<>(before.subList(head, before.size() - tail));
    differing.addAll(after.subList(head, after.size() - tail));
    int start = differing.stream().mapToInt(Token::start).min().orElse(0);
    return new Region(start, differing.stream().mapToInt(Token::end).max().orElse(0) - start);
  }

  private int firstEndingAfter(int offset) {
    int found =
        Collections.binarySearch(
            tokens, new Token(offset, offset, ""), Comparator.comparingInt(Token::end));
    return found < 0 ? -found - 1 : found + 1;
  }
}
