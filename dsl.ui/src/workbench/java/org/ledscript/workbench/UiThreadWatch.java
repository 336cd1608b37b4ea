package org.ledscript.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Samples the UI thread while tests run, to catch it working on a script or waiting for the server.
 */
final class UiThreadWatch implements BeforeAllCallback, AfterAllCallback {
  private static final Pattern SLOW =
      Pattern.compile(
          "org\\.eclipse\\.xtext\\..*|org\\.ledscript\\.runtime\\..*"
              + "|org\\.ledscript\\.dsl\\.(internal\\.(?!tools\\.templates)|ide\\.internal\\.(?!protocol)).*"
              + "|java\\.util\\.concurrent\\.CompletableFuture\\.(waitingGet|timedGet)");

  private final Set<String> caught = ConcurrentHashMap.newKeySet();
  private final ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
  private volatile int samples;

  @Override
  public void beforeAll(ExtensionContext context) {
    Thread ui = Ui.display().getThread();
    sampler.scheduleWithFixedDelay(() -> sample(ui), 0, 5, TimeUnit.MILLISECONDS);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    sampler.shutdown();
    assertTrue(samples > 0);
    assertEquals(Set.of(), caught, "slow work on the UI thread");
  }

  private void sample(Thread ui) {
    samples++;
    List<String> stack =
        Stream.of(ui.getStackTrace()).map(f -> f.getClassName() + "." + f.getMethodName()).toList();
    // Eclipse's Rename and Move dialogs call their participants there, under a progress bar.
    if (stack.stream().anyMatch(frame -> frame.startsWith("org.eclipse.ltk.ui."))) {
      return;
    }
    stack.stream()
        .filter(SLOW.asMatchPredicate())
        .findFirst()
        .ifPresent(
            slow ->
                stack.stream()
                    .filter(frame -> frame.startsWith("org.ledscript.dsl.ui."))
                    .findFirst()
                    .ifPresent(caller -> caught.add(caller + " reached " + slow)));
  }
}
