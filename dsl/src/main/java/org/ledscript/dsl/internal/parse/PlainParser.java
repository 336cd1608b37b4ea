package org.ledscript.dsl.internal.parse;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.ledscript.dsl.internal.ast.AstPackage;
import org.ledscript.dsl.internal.parser.antlr.LedscriptAntlrTokenFileProvider;
import org.ledscript.dsl.internal.parser.antlr.internal.InternalLedscriptLexer;
import org.ledscript.dsl.internal.services.LedscriptGrammarAccess;

/**
 * The generated parser, put together by hand. The compiler needs nothing else of Xtext's services,
 * and starting the injector that has them all would take a third of a command's time.
 */
public final class PlainParser extends GuardedParser {
  private static final LedscriptGrammarAccess GRAMMAR =
      new LedscriptGrammarAccess(
          new GrammarProvider(
              "org.ledscript.dsl.internal.Ledscript", PlainParser::grammarResources));
  private static final AntlrTokenDefProvider TOKENS = tokens();

  PlainParser() {
    DefaultEcoreElementFactory elements =
        new DefaultEcoreElementFactory() {
          @Override
          protected Object getTokenAsStringIfPossible(Object value) {
            return new AntlrTokenToStringConverter().getTokenAsStringIfPossible(value);
          }
        };
    elements.setConverterService(
        new IValueConverterService() {
          @Override
          public Object toValue(String word, String rule, INode node) {
            return ValueConverters.valueOf(word, rule, node);
          }

          @Override
          public String toString(Object value, String rule) {
            throw new UnsupportedOperationException("this parser's trees are never serialised");
          }
        });
    setGrammarAccess(GRAMMAR);
    setElementFactory(elements);
    setTokenDefProvider(TOKENS);
    setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
    setUnorderedGroupHelper(IUnorderedGroupHelper.Null::new);
  }

  public static Grammar grammar() {
    return GRAMMAR.getGrammar();
  }

  @Override
  protected TokenSource createLexer(CharStream text) {
    return new InternalLedscriptLexer(text);
  }

  @Override
  protected NodeModelBuilder createNodeModelBuilder() {
    return new NodeModelBuilder();
  }

  private static XtextResourceSet grammarResources() {
    XtextResourceSet set = new XtextResourceSet();
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    set.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    set.getPackageRegistry().put(AstPackage.eNS_URI, AstPackage.eINSTANCE);
    return set;
  }

  private static AntlrTokenDefProvider tokens() {
    AntlrTokenDefProvider tokens = new AntlrTokenDefProvider();
    tokens.setAntlrTokenFileProvider(new LedscriptAntlrTokenFileProvider());
    // Read now, before threads share it.
    tokens.getTokenDefMap();
    return tokens;
  }
}
