package org.ledscript.dsl.internal.parse;

import java.io.StringReader;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;

/**
 * Scripts that are parsed by the {@link PlainParser} and not linked, which is all that the compiler
 * needs.
 */
public final class PlainResourceSet extends ResourceSetImpl {
  private static final class ParsedScript extends XtextResource {
    private final IParseResult result;

    ParsedScript(URI uri, IParseResult result) {
      super(uri);
      this.result = result;
      if (result.getRootASTElement() != null) {
        getContents().add(result.getRootASTElement());
      }
      setLoaded(true);
    }

    @Override
    public IParseResult getParseResult() {
      return result;
    }
  }

  static XtextResource parse(URI uri, String text) {
    return new ParsedScript(uri, new PlainParser().parse(new StringReader(text)));
  }
}
