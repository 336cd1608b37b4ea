package org.ledscript.dsl.ide.internal.features.editing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.LspDiagnostics;
import org.ledscript.dsl.ide.internal.workspace.Text;
import org.ledscript.dsl.internal.ast.AllowDeclaration;
import org.ledscript.dsl.internal.ast.Declaration;
import org.ledscript.dsl.internal.ast.ImportDeclaration;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.parse.ScriptResources;

/** The compiler's fixes, and an {@code allow} for each warning. */
public final class QuickFixes {
  private QuickFixes() {}

  /** For the diagnostics on the lines of a range. */
  public static List<CodeAction> in(Analysis analysis, Range range) {
    List<CodeAction> actions = new ArrayList<>();
    for (Diagnostic found : analysis.compilation().diagnostics()) {
      Span span = found.span();
      if (span.file().equals(analysis.file())
          && span.line() - 1 <= range.getEnd().getLine()
          && span.endLine() - 1 >= range.getStart().getLine()) {
        for (Diagnostic.Fix fix : found.fixes()) {
          CodeAction action = action(analysis, found, fix);
          action.setIsPreferred(found.fixes().size() == 1);
          actions.add(action);
        }
        if (found.id().severity() == DiagnosticId.Severity.WARNING) {
          actions.add(action(analysis, found, allow(analysis, found.id())));
        }
      }
    }
    // An edit that mends several findings is offered once, and names them all.
    Map<WorkspaceEdit, CodeAction> offered = new LinkedHashMap<>();
    for (CodeAction action : actions) {
      CodeAction first = offered.putIfAbsent(action.getEdit(), action);
      if (first != null) {
        first.getDiagnostics().addAll(action.getDiagnostics());
      }
    }
    return List.copyOf(offered.values());
  }

  /** Goes after the imports and allows that open the file. */
  private static Diagnostic.Fix allow(Analysis analysis, DiagnosticId id) {
    String line = "allow \"" + id.text() + "\" because \"TODO: say why\"";
    List<Declaration> declarations = ScriptResources.declarations(analysis.resource());
    int first =
        declarations.isEmpty() ? 0 : NodeModelUtils.getNode(declarations.get(0)).getOffset();
    int offset = belowHeading(analysis.root(), first);
    String insertion = line + "\n\n";
    for (Declaration declaration : declarations) {
      if (!(declaration instanceof ImportDeclaration || declaration instanceof AllowDeclaration)) {
        break;
      }
      offset = NodeModelUtils.getNode(declaration).getEndOffset();
      insertion = "\n" + line;
    }
    return new Diagnostic.Fix(
        "Allow '" + id.text() + "' in this file",
        new Reporter().span(analysis.resource(), offset, offset),
        insertion);
  }

  /** A comment with an empty line under it is about the file, not about the first declaration. */
  private static int belowHeading(INode root, int firstDeclaration) {
    int offset = 0;
    for (ILeafNode leaf : root.getLeafNodes()) {
      if (leaf.getTotalOffset() >= firstDeclaration) {
        break;
      }
      if (leaf.getText().isBlank()
          && root.getText().startsWith("\n\n", leaf.getTotalEndOffset() - 2)) {
        offset = leaf.getTotalEndOffset();
      }
    }
    return offset;
  }

  private static CodeAction action(Analysis analysis, Diagnostic found, Diagnostic.Fix fix) {
    Path file = fix.span().file();
    Text text = analysis.text(file);
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(new ArrayList<>(List.of(LspDiagnostics.convert(analysis, found))));
    action.setEdit(
        new WorkspaceEdit(
            Map.of(
                analysis.snapshot().uri(file),
                List.of(text.edit(text.range(fix.span()), fix.replacement())))));
    return action;
  }
}
