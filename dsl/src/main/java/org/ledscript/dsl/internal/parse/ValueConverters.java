package org.ledscript.dsl.internal.parse;

import com.google.inject.Singleton;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Turns tokens into the values of the syntax tree. */
@Singleton
public class ValueConverters extends AbstractDeclarativeValueConverterService {
  @ValueConverter(rule = "STRING")
  public IValueConverter<String> strings() {
    return new StringLiterals();
  }

  @ValueConverter(rule = "ArrayName")
  public IValueConverter<String> arrayNames() {
    return new StringLiterals() {
      @Override
      public String toValue(String word, INode node) {
        return valueOf(word, "ArrayName", node);
      }
    };
  }

  /** The same without the service. Any other word is its own value. */
  static String valueOf(String word, String rule, INode node) {
    boolean quoted =
        rule.endsWith("STRING") || (rule.endsWith("ArrayName") && word.startsWith("\""));
    return quoted ? new StringLiterals().toValue(word, node) : word;
  }
}
