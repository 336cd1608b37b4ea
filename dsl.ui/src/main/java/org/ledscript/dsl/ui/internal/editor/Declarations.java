package org.ledscript.dsl.ui.internal.editor;

import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.lsp4j.DefinitionParams;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.OpenScripts;
import org.ledscript.dsl.ui.internal.client.Tokens.Token;

/**
 * Makes names links to their declarations. Eclipse looks for links on the UI thread, so the server
 * is asked only when one is followed.
 */
public final class Declarations extends AbstractHyperlinkDetector {
  private static final Set<String> NAMES =
      Set.of("function", "variable", "namespace", "class", "event");

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean many) {
    OpenScript script = OpenScripts.of(viewer.getDocument()).orElse(null);
    if (script == null) {
      return null;
    }
    return script.tokens().within(region.getOffset() - 1, region.getOffset() + 1).stream()
        .filter(token -> NAMES.contains(token.type()) || isScriptName(script.document(), token))
        .findFirst()
        .map(token -> new IHyperlink[] {new Link(script, token)})
        .orElse(null);
  }

  private static boolean isScriptName(IDocument document, Token token) {
    try {
      return document.get(token.start(), token.end() - token.start()).endsWith(".led\"");
    } catch (BadLocationException e) {
      return false;
    }
  }

  private record Link(OpenScript script, Token token) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(token.start(), token.end() - token.start());
    }

    @Override
    public String getTypeLabel() {
      return "Ledscript";
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      var params =
          new DefinitionParams(script.id(), Locations.position(script.document(), token.start()));
      script.ask(
          s -> s.getTextDocumentService().definition(params),
          found -> found.getLeft().stream().findFirst().ifPresent(Editors::show));
    }
  }
}
