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
        return word.startsWith("\"") ? super.toValue(word, node) : word;
      }
    };
  }
}
