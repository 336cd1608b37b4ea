package org.ledscript.dsl.ui.internal.client;

import org.eclipse.ui.PlatformUI;

/** Passes work from the server's threads to the UI thread. */
public final class UiThread {
  private UiThread() {}

  /** Runs the work soon, or never if Eclipse is shutting down. */
  public static void run(Runnable work) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(work);
    }
  }
}
