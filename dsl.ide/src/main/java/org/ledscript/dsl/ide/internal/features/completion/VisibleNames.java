package org.ledscript.dsl.ide.internal.features.completion;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.Text;
import org.ledscript.dsl.internal.ast.ChipSelection;
import org.ledscript.dsl.internal.ast.NamedDeclaration;
import org.ledscript.dsl.internal.parse.ScriptResources;
import org.ledscript.runtime.internal.chips.Family;

/** The declarations that the one being typed can name, imported ones included. */
final class VisibleNames {
  private final Analysis analysis;
  private final String text;
  private final List<NamedDeclaration> declarations;

  VisibleNames(Analysis analysis, CursorContext site) {
    this.analysis = analysis;
    text = site.otherDeclarations();
    declarations =
        analyse(text).imports().declarations().stream()
            .filter(each -> each instanceof NamedDeclaration named && named.getName() != null)
            .map(NamedDeclaration.class::cast)
            .toList();
  }

  Stream<NamedDeclaration> all() {
    return declarations.stream();
  }

  /** The families of the chips that a selection such as {@code bus[1]} means. */
  List<Family> families(String selection) {
    Analysis probe = analyse("animation _ on _ { write " + selection + " 0 = 0 }\n" + text);
    return ScriptResources.declarations(probe.resource()).stream()
        .limit(1)
        .flatMap(
            animation -> EcoreUtil2.getAllContentsOfType(animation, ChipSelection.class).stream())
        .flatMap(chips -> probe.design().families(chips).stream())
        .toList();
  }

  String first(Class<? extends NamedDeclaration> type, String otherwise) {
    return all()
        .filter(type::isInstance)
        .map(NamedDeclaration::getName)
        .findFirst()
        .orElse(otherwise);
  }

  private Analysis analyse(String script) {
    return new Analysis(analysis.snapshot(), analysis.file(), Text.of(script));
  }
}
