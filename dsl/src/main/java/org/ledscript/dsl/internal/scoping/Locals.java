package org.ledscript.dsl.internal.scoping;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Block;
import org.ledscript.dsl.internal.ast.ForStatement;
import org.ledscript.dsl.internal.ast.LetStatement;
import org.ledscript.dsl.internal.ast.LocalVariable;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.dsl.internal.ast.StatementNode;
import org.ledscript.runtime.internal.families.Families;

/** The names that exist only inside a block. */
public final class Locals {
  /** The {@code let}s of a block with their places in it, so that no look-up walks the block. */
  private static final class LetsOfBlock extends AdapterImpl {
    private final List<LocalVariable> lets = new ArrayList<>();
    private final Map<EObject, Integer> countBefore = new IdentityHashMap<>();

    LetsOfBlock(Block block) {
      for (StatementNode statement : block.getStatements()) {
        countBefore.put(statement, lets.size());
        if (statement instanceof LetStatement let) {
          lets.add(let.getVariable());
        }
      }
    }

    static List<LocalVariable> before(Block block, EObject statement) {
      LetsOfBlock known = (LetsOfBlock) EcoreUtil.getExistingAdapter(block, LetsOfBlock.class);
      if (known == null) {
        known = new LetsOfBlock(block);
        block.eAdapters().add(known);
      }
      return known.lets.subList(0, known.countBefore.getOrDefault(statement, 0));
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return type == LetsOfBlock.class;
    }
  }

  private Locals() {}

  /** The {@code let}s, loop variables and parameters that the element can name, nearest first. */
  public static List<LocalVariable> visibleAt(EObject element) {
    List<LocalVariable> variables = new ArrayList<>();
    for (EObject inner = element; inner != null; inner = inner.eContainer()) {
      EObject outer = inner.eContainer();
      if (outer instanceof Block block) {
        variables.addAll(Lists.reverse(LetsOfBlock.before(block, inner)));
      } else if (outer instanceof ForStatement loop && inner instanceof Block) {
        variables.add(loop.getVariable());
      } else if (outer instanceof AnimationDeclaration animation) {
        animation.getParameters().stream()
            .takeWhile(Predicate.isEqual(inner).negate())
            .forEach(variables::add);
      }
    }
    variables.removeIf(variable -> variable == null || variable.getName() == null);
    return variables;
  }

  /** Whether the element is the bare word in {@code write bus WORD = 1}, and names a register. */
  public static boolean isRegisterName(EObject element, String word) {
    return element instanceof Reference
        && element.eContainingFeature() == Literals.WRITE_STATEMENT__REGISTER
        && Families.ALL.stream().anyMatch(family -> family.registers().named(word).isPresent());
  }
}
