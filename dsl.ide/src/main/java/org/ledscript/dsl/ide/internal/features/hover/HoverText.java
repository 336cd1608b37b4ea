package org.ledscript.dsl.ide.internal.features.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** The paragraphs of a hover, as Markdown or as plain text. */
final class HoverText {
  private final boolean markdown;
  private final List<String> paragraphs = new ArrayList<>();

  HoverText(boolean markdown) {
    this.markdown = markdown;
  }

  void heading(String text) {
    paragraphs.add(markdown ? "**" + escape(text) + "**" : text);
  }

  void sentence(String text) {
    paragraphs.add(escape(text));
  }

  void list(List<String> items) {
    paragraphs.add(
        items.stream().map(item -> "- " + escape(item)).collect(Collectors.joining("\n")));
  }

  void source(String text) {
    fenced("ledscript", text);
  }

  void picture(String text) {
    fenced("text", text);
  }

  Optional<MarkupContent> content() {
    String kind = markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT;
    return paragraphs.isEmpty()
        ? Optional.empty()
        : Optional.of(new MarkupContent(kind, String.join("\n\n", paragraphs)));
  }

  /** The fence is longer than any in the text, so that a script's words stay words. */
  private void fenced(String language, String text) {
    int longest =
        Pattern.compile("`+")
            .matcher(text)
            .results()
            .mapToInt(run -> run.group().length())
            .max()
            .orElse(0);
    String fence = "`".repeat(Math.max(3, longest + 1));
    paragraphs.add(markdown ? fence + language + "\n" + text + "\n" + fence : text);
  }

  private String escape(String text) {
    return markdown ? text.replaceAll("[\\\\`*<\\[]|\\b_|_\\b", "\\\\$0") : text;
  }
}
