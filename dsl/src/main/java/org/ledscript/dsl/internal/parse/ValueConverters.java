package org.ledscript.dsl.internal.parse;

import com.google.inject.Singleton;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;

/** Turns tokens into the values of the syntax tree. */
@Singleton
public class ValueConverters extends AbstractDeclarativeValueConverterService {
  @ValueConverter(rule = "STRING")
  public IValueConverter<String> strings() {
    return new StringLiterals();
  }
}
