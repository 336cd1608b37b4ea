package org.ledscript.dsl.internal.lower.expr;

import java.util.List;
import org.ledscript.dsl.internal.ast.Declaration;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.dsl.internal.parse.Reporter;

/** What the parts of one compilation's lowering share. */
public record Context(
    Reporter reporter, Names names, Evaluator evaluator, Constants constants, SourceMap sources) {
  /** Declares the names and evaluates the consts of scripts that have no syntax errors. */
  public static Context of(List<Declaration> declarations, Reporter reporter) {
    Names names = new Names(declarations, reporter);
    Evaluator evaluator = new Evaluator(reporter, names);
    return new Context(
        reporter, names, evaluator, new Constants(reporter, names, evaluator), new SourceMap());
  }
}
