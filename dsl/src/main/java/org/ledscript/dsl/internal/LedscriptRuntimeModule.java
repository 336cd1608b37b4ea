package org.ledscript.dsl.internal;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.SimpleNameProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.service.SingletonBinding;
import org.ledscript.dsl.internal.parse.GuardedParser;
import org.ledscript.dsl.internal.parse.ValueConverters;
import org.ledscript.dsl.internal.tools.formatting.LedscriptFormatter;
import org.ledscript.dsl.internal.validation.LedscriptValidator;
import org.ledscript.dsl.internal.xtext.CompilerGenerator;
import org.ledscript.dsl.internal.xtext.CompilerValidator;

/** Binds the language's own services. */
public class LedscriptRuntimeModule extends AbstractLedscriptRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return GuardedParser.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return ValueConverters.class;
  }

  @Override
  public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
    return SimpleNameProvider.class;
  }

  public Class<? extends IFormatter2> bindIFormatter2() {
    return LedscriptFormatter.class;
  }

  @Override
  @SingletonBinding(eager = true)
  public Class<? extends LedscriptValidator> bindLedscriptValidator() {
    return CompilerValidator.class;
  }

  public Class<? extends IGenerator2> bindIGenerator2() {
    return CompilerGenerator.class;
  }

  /** The compiler reports unknown names: it knows the built-in font and the registers. */
  public ILinkingDiagnosticMessageProvider bindILinkingDiagnosticMessageProvider() {
    return context -> null;
  }
}
