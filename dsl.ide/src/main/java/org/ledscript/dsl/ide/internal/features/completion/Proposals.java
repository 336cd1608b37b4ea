package org.ledscript.dsl.ide.internal.features.completion;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtend2.lib.StringConcatenation;
import org.ledscript.dsl.ide.internal.workspace.Text;

/** Gathers completion items. Editors list them in the order in which they were added. */
final class Proposals {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\$\\{\\d+(?::([^}]*)|\\|([^,|]*)[^}]*)}|\\$\\d+");

  private final CursorContext site;
  private final Text text;
  private final boolean snippets;
  private final Map<String, CompletionItem> items = new LinkedHashMap<>();

  Proposals(CursorContext site, Text text, boolean snippets) {
    this.site = site;
    this.text = text;
    this.snippets = snippets;
  }

  List<CompletionItem> items() {
    return List.copyOf(items.values());
  }

  void add(String word, CompletionItemKind kind, String detail) {
    add(word, kind, detail, word);
  }

  void add(String label, CompletionItemKind kind, String detail, String insertion) {
    items.putIfAbsent(label, item(label, kind, detail, insertion));
  }

  /** A word, with the rest of its form if the line holds nothing more. */
  void addForm(String word, CompletionItemKind kind, String detail, Optional<String> snippet) {
    if (snippet.isEmpty() || site.midLine()) {
      add(word, kind, detail);
    } else {
      addSnippet(word, kind, detail, snippet.get());
    }
  }

  /** An editor indents a snippet's lines by itself. Plain text must come indented. */
  private void addSnippet(String label, CompletionItemKind kind, String detail, String snippet) {
    if (snippets) {
      CompletionItem item = item(label, kind, detail, snippet);
      item.setInsertTextFormat(InsertTextFormat.Snippet);
      items.putIfAbsent(label, item);
    } else {
      StringConcatenation plain = new StringConcatenation("\n");
      plain.append(
          PLACEHOLDER.matcher(snippet).replaceAll("$1$2").replace("\t", "    "),
          site.indentation());
      add(label, kind, detail, plain.toString());
    }
  }

  private CompletionItem item(
      String label, CompletionItemKind kind, String detail, String insertion) {
    CompletionItem item = new CompletionItem(label);
    item.setKind(kind);
    item.setDetail(detail.isEmpty() ? null : detail);
    item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
    item.setTextEdit(
        Either.forLeft(text.edit(text.range(site.wordStart(), site.wordEnd()), insertion)));
    return item;
  }
}
