package org.ledscript.dsl.ide.internal.protocol;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;

/** The language server as a client sees it. */
public interface LedscriptServer extends LanguageServer {
  /** Acts on a live preview, and says what it shows. */
  @JsonRequest("ledscript/live")
  CompletableFuture<LiveView> live(LiveRequest request);

  /** Looks at the picture at a position, or gives the edits that change it. */
  @JsonRequest("ledscript/art")
  CompletableFuture<ArtView> art(ArtRequest request);

  /** Lists the {@code test} blocks. */
  @JsonRequest("ledscript/tests")
  CompletableFuture<List<TestEntry>> tests(ScriptParams params);

  /** Checks a script, which need not be open, and publishes nothing. */
  @JsonRequest("ledscript/check")
  CompletableFuture<CheckResult> check(ScriptParams params);

  /** Generates code, and writes it if a folder is given. */
  @JsonRequest("ledscript/generate")
  CompletableFuture<Generated> generate(GenerateParams params);

  /** Runs {@code test} blocks. */
  @JsonRequest("ledscript/test")
  CompletableFuture<TestRun> test(TestParams params);
}
