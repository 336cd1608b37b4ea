package org.ledscript.dsl.internal.parse;

import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.util.ReplaceRegion;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.parser.antlr.LedscriptParser;
import org.ledscript.dsl.internal.parser.antlr.internal.InternalLedscriptParser;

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

  private static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final BadFileException reason;

    TooDeep(BadFileException reason) {
      this.reason = reason;
    }
  }

  @Override
  public IParseResult doParse(Reader reader) {
    try {
      String text = CharStreams.toString(reader);
      SizeLimits.checkLength(text);
      return super.doParse(new StringReader(text));
    } catch (BadFileException e) {
      return refused(e);
    } catch (TooDeep e) {
      return refused(e.reason);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Refused refused(BadFileException reason) {
    return new Refused(super.doParse(new StringReader("")), reason);
  }

  /** The parser's own tokens are checked, so that the text is split into them only once. */
  @Override
  protected InternalLedscriptParser createParser(XtextTokenStream stream) {
    // Asking for any token reads them all, without moving on.
    stream.getTokens(0, 0);
    try {
      SizeLimits.checkDepth(stream.getTokens());
    } catch (BadFileException e) {
      throw new TooDeep(e);
    }
    return super.createParser(stream);
  }

  /** The limits are about the whole text, so a part is never parsed alone. */
  @Override
  protected IParseResult doReparse(IParseResult previous, ReplaceRegion change) {
    StringBuilder text = new StringBuilder(previous.getRootNode().getText());
    change.applyTo(text);
    return doParse(new StringReader(text.toString()));
  }
}
