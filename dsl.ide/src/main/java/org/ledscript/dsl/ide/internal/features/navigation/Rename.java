package org.ledscript.dsl.ide.internal.features.navigation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.Language;
import org.ledscript.dsl.ide.internal.workspace.Symbols;
import org.ledscript.dsl.internal.ast.EffectOption;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.LocalVariable;
import org.ledscript.dsl.internal.lower.expr.Names;
import org.ledscript.dsl.internal.lower.expr.Namespace;
import org.ledscript.dsl.internal.parse.Glossary;
import org.ledscript.dsl.internal.parse.ScriptResources;
import org.ledscript.dsl.internal.scoping.Locals;

/** Renames a declaration and its uses, or refuses where that would change a script's meaning. */
public final class Rename {
  private Rename() {}

  /** The name that would be renamed. */
  public static Range prepare(Analysis analysis, int offset) {
    return analysis
        .symbols()
        .at(analysis.file(), offset)
        .filter(name -> name.symbol() != null)
        .map(name -> analysis.text().range(name.node()))
        .orElseThrow(Rename::nothingToRename);
  }

  public static WorkspaceEdit edit(
      Analysis analysis, int offset, String name, ScriptSearch search) {
    Symbols.Symbol symbol =
        References.symbolAt(analysis, offset).orElseThrow(Rename::nothingToRename);
    if (!name.matches("[A-Za-z_]\\w*")) {
      throw refusal(
          "'" + name + "' is not a valid name: use letters, digits and _, and no digit first");
    }
    if (Language.isReserved(name)) {
      throw refusal("'" + name + "' is a reserved word");
    }
    Map<String, Set<TextEdit>> edits = new TreeMap<>();
    References.forEachUser(
        analysis,
        symbol,
        search,
        user -> {
          requireCleanSyntax(user);
          for (Symbols.Occurrence occurrence : user.symbols().of(symbol)) {
            requireFree(user, occurrence, name);
            Location place = Definitions.location(user, occurrence);
            edits
                .computeIfAbsent(place.getUri(), unused -> new LinkedHashSet<>())
                .add(new TextEdit(place.getRange(), name));
          }
        });
    WorkspaceEdit edit = new WorkspaceEdit(new TreeMap<>());
    edits.forEach((uri, changes) -> edit.getChanges().put(uri, List.copyOf(changes)));
    return edit;
  }

  /** A use that lies behind a syntax error may be missing from the tree. */
  private static void requireCleanSyntax(Analysis analysis) {
    for (Resource resource : analysis.imports().resources()) {
      if (((XtextResource) resource).getParseResult().hasSyntaxErrors()) {
        throw refusal(
            "Fix the syntax error in " + ScriptResources.file(resource).getFileName() + " first");
      }
    }
  }

  private static void requireFree(Analysis analysis, Symbols.Occurrence renamed, String name) {
    if (renamed.declaration() != null && !renamed.declares()) {
      EObject user = NodeModelUtils.findActualSemanticObjectFor(renamed.node());
      if (Locals.isRegisterName(user, name)) {
        throw refusal("'" + name + "' would mean the register where it follows 'write'");
      }
      if (user instanceof EffectOption
          && renamed.declaration() instanceof LocalVariable
          && (Language.isKeyword(name) || Glossary.find(Glossary.Role.EFFECT, name).isPresent())) {
        throw refusal("'" + name + "' would mean something else where it follows 'with'");
      }
      return;
    }
    if (renamed.declaration() instanceof FontDeclaration && wouldHideFont(analysis, name)) {
      throw refusal("'" + name + "' is a built-in font, which this script needs");
    }
    if (analysis.symbols().all().stream().anyMatch(other -> clash(renamed, other, name))) {
      throw refusal("'" + name + "' is already taken in " + analysis.file().getFileName());
    }
  }

  private static boolean wouldHideFont(Analysis analysis, String name) {
    return name.equals(Names.STANDARD_FONT.getName())
        || analysis.symbols().all().stream()
            .flatMap(use -> use.builtInFont().stream())
            .anyMatch(font -> font.getName().equals(name));
  }

  private static boolean clash(Symbols.Occurrence renamed, Symbols.Occurrence other, String name) {
    Symbols.Symbol taken = other.symbol();
    if (taken == null || !taken.name().equals(name) || taken.equals(renamed.symbol())) {
      return false;
    }
    EObject first = renamed.declaration();
    EObject second = other.declaration();
    if (first == null || second == null) {
      return first == second;
    }
    if (first instanceof LocalVariable && second instanceof LocalVariable) {
      return Locals.visibleAt(first).contains(second) || Locals.visibleAt(second).contains(first);
    }
    return Namespace.of(first.eClass()) == Namespace.of(second.eClass());
  }

  private static ResponseErrorException nothingToRename() {
    return refusal("Only a name that a script declares can be renamed");
  }

  private static ResponseErrorException refusal(String message) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, message, null));
  }
}
