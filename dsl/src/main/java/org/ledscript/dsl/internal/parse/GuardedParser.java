package org.ledscript.dsl.internal.parse;

import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.eclipse.xtext.util.ReplaceRegion;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.parser.antlr.LedscriptParser;

/** Keeps from the recursive parser any text that would exhaust its stack. */
public class GuardedParser extends LedscriptParser {
  /** The result for a text beyond the limits: an empty script, and the reason. */
  public static final class Refused extends ParseResult {
    private final BadFileException reason;

    private Refused(IParseResult empty, BadFileException reason) {
      super(empty.getRootASTElement(), empty.getRootNode(), false);
      this.reason = reason;
    }

    public BadFileException reason() {
      return reason;
    }
  }

  @Override
  public IParseResult doParse(Reader reader) {
    try {
      String text = CharStreams.toString(reader);
      SizeLimits.check(text);
      return super.doParse(new StringReader(text));
    } catch (BadFileException e) {
      return new Refused(super.doParse(new StringReader("")), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The limits are about the whole text, so a part is never parsed alone. */
  @Override
  protected IParseResult doReparse(IParseResult previous, ReplaceRegion change) {
    StringBuilder text = new StringBuilder(previous.getRootNode().getText());
    change.applyTo(text);
    return doParse(new StringReader(text.toString()));
  }
}
