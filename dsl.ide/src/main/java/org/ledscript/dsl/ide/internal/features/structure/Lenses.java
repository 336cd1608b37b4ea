package org.ledscript.dsl.ide.internal.features.structure;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ledscript.dsl.ide.internal.protocol.TestEntry;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.Symbols;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.Declaration;
import org.ledscript.dsl.internal.ast.TestDeclaration;
import org.ledscript.dsl.internal.parse.ScriptResources;

/** Links above animations and tests. Their commands are the VS Code extension's. */
public final class Lenses {
  private Lenses() {}

  public static List<CodeLens> of(Analysis analysis) {
    List<CodeLens> lenses = new ArrayList<>();
    for (Declaration declaration : ScriptResources.declarations(analysis.resource())) {
      if (declaration instanceof AnimationDeclaration animation
          && animation.getName() != null
          && Symbols.canStart(animation)) {
        lenses.add(lens(analysis, animation, "Preview", "ledscript.preview", animation.getName()));
        lenses.add(lens(analysis, animation, "Debug", "ledscript.debug", animation.getName()));
      } else if (declaration instanceof TestDeclaration test && test.getTitle() != null) {
        lenses.add(lens(analysis, test, "Run test", "ledscript.test", test.getTitle()));
      }
    }
    return lenses;
  }

  /** The tests, for a client that lists them itself. */
  public static List<TestEntry> tests(Analysis analysis) {
    List<TestEntry> tests = new ArrayList<>();
    for (Declaration declaration : ScriptResources.declarations(analysis.resource())) {
      if (declaration instanceof TestDeclaration test && test.getTitle() != null) {
        tests.add(
            new TestEntry(test.getTitle(), analysis.text().range(NodeModelUtils.getNode(test))));
      }
    }
    return tests;
  }

  private static CodeLens lens(
      Analysis analysis, Declaration declaration, String title, String command, String name) {
    int start = NodeModelUtils.getNode(declaration).getOffset();
    List<Object> arguments = List.of(analysis.snapshot().uri(analysis.file()), name);
    return new CodeLens(
        analysis.text().range(start, start), new Command(title, command, arguments), null);
  }
}
