package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.ContentList;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.io.Characters;
import org.ledscript.dsl.internal.lower.expr.Names;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.parse.StringLiterals;
import org.ledscript.runtime.internal.model.board.DisplayKind;

/** The edit that adds missing glyphs, as boxes to be redrawn. */
final class GlyphFix {
  private static final int MOST_GLYPHS = 128;
  private static final String INDENT = "    ";

  private GlyphFix() {}

  static boolean isInline(FontDeclaration font) {
    return !Names.isBuiltIn(font) && font.getPath() == null;
  }

  static Optional<Diagnostic.Fix> of(
      Reporter reporter, FontChoice choice, List<Integer> missing, EObject place) {
    String title =
        missing.size() == 1
            ? "Add a glyph for " + Characters.describe(missing.get(0))
            : "Add the missing glyphs";
    String glyphs =
        missing.stream()
            .limit(MOST_GLYPHS)
            .map(codePoint -> glyph(codePoint, choice))
            .collect(Collectors.joining());
    FontDeclaration font = choice.declaration();
    if (isInline(font) && font.eResource() == place.eResource()) {
      int brace = NodeModelUtils.getNode(font).getEndOffset() - 1;
      boolean ownLine = reporter.text(font.eResource()).charAt(brace - 1) == '\n';
      return Optional.of(
          new Diagnostic.Fix(
              title,
              reporter.span(font.eResource(), brace, brace),
              (ownLine ? "" : "\n") + glyphs));
    }
    ContentList content = EcoreUtil2.getContainerOfType(place, ContentList.class);
    return Optional.ofNullable(content)
        .map(found -> inNewFont(reporter, title, glyphs, choice, found));
  }

  /** One edit declares the font before the animation and makes the statement use it. */
  private static Diagnostic.Fix inNewFont(
      Reporter reporter, String title, String glyphs, FontChoice choice, ContentList content) {
    Resource resource = content.eResource();
    String text = reporter.text(resource);
    String base = choice.font().name();
    String name = base + "_plus";
    for (int number = 2; text.contains(name); number++) {
      name = base + "_plus" + number;
    }
    int start =
        startOfComments(
            text,
            NodeModelUtils.getNode(
                    EcoreUtil2.getContainerOfType(content, AnimationDeclaration.class))
                .getOffset());
    INode last = NodeModelUtils.getNode(choice.option() == null ? content : choice.option());
    String kept =
        choice.option() == null
            ? text.substring(start, last.getEndOffset()) + " "
            : text.substring(start, last.getOffset());
    return new Diagnostic.Fix(
        title,
        reporter.span(resource, start, last.getEndOffset()),
        "font " + name + " extends " + base + " {\n" + glyphs + "}\n\n" + kept + "font " + name);
  }

  /** The comment lines directly above a declaration belong to it. */
  private static int startOfComments(String text, int declaration) {
    int start = declaration;
    while (start > 1
        && text.charAt(start - 1) == '\n'
        && text.startsWith("//", text.lastIndexOf('\n', start - 2) + 1)) {
      start = text.lastIndexOf('\n', start - 2) + 1;
    }
    return start;
  }

  private static String glyph(int codePoint, FontChoice choice) {
    String head = INDENT + "glyph " + StringLiterals.quote(Character.toString(codePoint));
    if (choice.kind() == DisplayKind.DIGITS) {
      return head + " segments \"" + (codePoint == ' ' ? "" : "cdeg") + "\"\n";
    }
    List<String> rows = choice.font().face(List.of()).box().bitmap().rows();
    return rows.stream()
        .limit(choice.kind() == DisplayKind.CHARACTERS ? rows.size() - 1 : rows.size())
        .map(
            row -> INDENT + INDENT + "|" + (codePoint == ' ' ? row.replace('#', '.') : row) + "|\n")
        .collect(Collectors.joining("", head + " {\n", INDENT + "}\n"));
  }
}
