package org.ledscript.dsl.ide.internal.features.hover;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.lsp4j.Hover;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.Symbols;
import org.ledscript.dsl.internal.ast.AllowDeclaration;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.AstPackage;
import org.ledscript.dsl.internal.ast.ConstDeclaration;
import org.ledscript.dsl.internal.ast.ExpectAction;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.GlyphDefinition;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.LetStatement;
import org.ledscript.dsl.internal.ast.ListLiteral;
import org.ledscript.dsl.internal.ast.LocalVariable;
import org.ledscript.dsl.internal.ast.NumberLiteral;
import org.ledscript.dsl.internal.ast.Option;
import org.ledscript.dsl.internal.ast.PartGroup;
import org.ledscript.dsl.internal.ast.PictureLiteral;
import org.ledscript.dsl.internal.ast.StatementNode;
import org.ledscript.dsl.internal.ast.StringLiteral;
import org.ledscript.dsl.internal.ast.TargetDeclaration;
import org.ledscript.dsl.internal.ast.WriteStatement;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Explanation;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.parse.Glossary;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.chips.Family;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Target;

/** Finds what the pointer is on, and gathers what there is to say of it. */
public final class Hovers {
  private final Analysis analysis;
  private final HoverText card;

  private Hovers(Analysis analysis, HoverText card) {
    this.analysis = analysis;
    this.card = card;
  }

  public static Optional<Hover> at(Analysis analysis, int offset, boolean markdown) {
    ILeafNode leaf = NodeModelUtils.findLeafNodeAtOffset(analysis.root(), offset);
    EObject element =
        leaf == null || leaf.isHidden() ? null : NodeModelUtils.findActualSemanticObjectFor(leaf);
    if (leaf == null || element == null) {
      return Optional.empty();
    }
    HoverText card = new HoverText(markdown);
    new Hovers(analysis, card).explain(leaf, element);
    return card.content().map(content -> new Hover(content, analysis.text().range(leaf)));
  }

  private void explain(ILeafNode leaf, EObject element) {
    String word = leaf.getText();
    Optional<Symbols.Occurrence> name =
        analysis
            .symbols()
            .at(analysis.file(), leaf.getOffset())
            .filter(found -> found.node().getOffset() == leaf.getOffset());
    if (name.isPresent()) {
      Optional.ofNullable(name.get().declaration())
          .ifPresent(declaration -> declaration(declaration, element));
      name.get().builtInFont().ifPresent(drawings()::specimen);
    } else if (element instanceof GlyphDefinition glyph) {
      drawings().glyph(glyph);
    } else if (element instanceof PictureLiteral picture) {
      drawings().picture(picture);
    } else if (element instanceof StringLiteral literal && literal.getValue() != null) {
      drawings().text(literal.getValue(), element);
    } else if (element instanceof ExpectAction expect
        && expect.getText() != null
        && word.startsWith("\"")) {
      drawings().text(expect.getText(), element);
    } else if (element instanceof PartGroup group && group.getCode() != null) {
      Families.part(group.getCode()).ifPresent(part -> DataSheetNotes.describe(part, card));
    } else if (element.eContainingFeature() == AstPackage.Literals.WRITE_STATEMENT__REGISTER) {
      register((WriteStatement) element.eContainer(), word);
    } else if (element instanceof AllowDeclaration allow && word.startsWith("\"")) {
      Stream.of(DiagnosticId.values())
          .filter(id -> id.text().equals(allow.getId()))
          .forEach(id -> card.sentence(Explanation.of(id).summary()));
    } else if (!(element instanceof NumberLiteral)) {
      if (leaf.getGrammarElement() instanceof AbstractElement place) {
        Glossary.find(place, word).ifPresent(entry -> card.sentence(entry.text()));
      }
      time(element instanceof Option ? element.eContainer() : element);
    }
  }

  private HoverPictures drawings() {
    return new HoverPictures(analysis.design(), card);
  }

  private void declaration(EObject declaration, EObject place) {
    EObject whole = declaration instanceof LocalVariable ? declaration.eContainer() : declaration;
    card.source(comment(whole) + Symbols.heading(whole));
    if (declaration instanceof ImageDeclaration image) {
      drawings().image(image);
    } else if (declaration instanceof FontDeclaration font) {
      drawings().specimen(font);
    } else if (declaration instanceof ConstDeclaration constant
        && constant.getValue() instanceof StringLiteral literal
        && literal.getValue() != null) {
      drawings().text(literal.getValue(), place);
    } else if (declaration instanceof ConstDeclaration constant
        && constant.getValue() instanceof ListLiteral list) {
      card.sentence("Indices from 0 to " + (list.getItems().size() - 1) + ".");
    } else if (declaration instanceof TargetDeclaration target) {
      analysis.design().boards().target(target).ifPresent(found -> card.sentence(size(found)));
    } else {
      time(declaration);
    }
  }

  private static String size(Target target) {
    return switch (target.kind()) {
      case MATRIX -> target.width() + " by " + target.height() + " dots.";
      case CHARACTERS -> target.width() + " by " + target.height() + " cells.";
      case DIGITS -> "Digits: " + target.width() + ".";
      case LEDS -> "LEDs: " + target.width() + ".";
    };
  }

  /** The lines of comment directly above a declaration. */
  private String comment(EObject declaration) {
    INode node = NodeModelUtils.getNode(declaration);
    String[] gap =
        node.getRootNode()
            .getText()
            .substring(node.getTotalOffset(), node.getOffset())
            .split("\n", -1);
    // The gap's first line is the end of what came before, and its last is the indentation.
    int top = node.getTotalOffset() == 0 ? 0 : 1;
    Deque<String> lines = new ArrayDeque<>();
    for (int i = gap.length - 2; i >= top && gap[i].strip().startsWith("//"); i--) {
      lines.push(gap[i].strip() + "\n");
    }
    return String.join("", lines);
  }

  private void register(WriteStatement write, String word) {
    for (Family family : analysis.design().families(write.getChips())) {
      family
          .registers()
          .named(word)
          .or(() -> family.registers().at(address(word)))
          .ifPresent(register -> DataSheetNotes.describe(family, register, card));
    }
  }

  private static long address(String word) {
    if (word.matches("0[xX]\\p{XDigit}{1,8}|0[bB][01]{1,32}")) {
      return Long.parseLong(word.substring(2), word.matches("0[xX].*") ? 16 : 2);
    }
    return word.matches("\\d{1,9}") ? Long.parseLong(word) : -1;
  }

  private void time(EObject element) {
    Program program = analysis.compilation().program();
    // What a let is lowered to holds the rest of its block.
    if (program != null
        && !(element instanceof LetStatement)
        && (element instanceof StatementNode || element instanceof AnimationDeclaration)) {
      Span span = new Reporter().span(element);
      List<List<Statement>> lowered = new ArrayList<>();
      program.animations().forEach(animation -> collect(animation.body(), span, lowered));
      if (!lowered.isEmpty()) {
        card.sentence(new Timing(program).describe(lowered));
      }
    }
  }

  /**
   * Adds the outermost statements that came from a place, as one list for each copy. An {@code on}
   * gives several statements, and an animation with parameters a copy for each {@code play}.
   */
  private void collect(List<Statement> block, Span place, List<List<Statement>> copies) {
    List<Statement> found = new ArrayList<>();
    for (Statement statement : block) {
      if (analysis
          .compilation()
          .sources()
          .of(statement)
          .filter(origin -> startsIn(origin.span(), place))
          .isPresent()) {
        found.add(statement);
      } else {
        statement.blocks().forEach(inner -> collect(inner, place, copies));
      }
    }
    if (!found.isEmpty()) {
      copies.add(found);
    }
  }

  private static boolean startsIn(Span inner, Span outer) {
    return inner.file().equals(outer.file())
        && (inner.line() > outer.line()
            || (inner.line() == outer.line() && inner.column() >= outer.column()))
        && (inner.line() < outer.endLine()
            || (inner.line() == outer.endLine() && inner.column() < outer.endColumn()));
  }
}
