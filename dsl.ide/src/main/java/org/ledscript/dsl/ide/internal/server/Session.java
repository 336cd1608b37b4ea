package org.ledscript.dsl.ide.internal.server;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.ledscript.dsl.ide.internal.workspace.Language;

/** Puts a server together and connects it to one client. */
final class Session {
  static final ThreadFactory DAEMONS =
      new ThreadFactoryBuilder().setDaemon(true).setNameFormat("ledscript-%d").build();

  private Session() {}

  static int run(InputStream in, OutputStream out) {
    Language.start();
    ScriptServer server =
        Guice.createInjector(Modules.override(new ServerModule()).with(Session::bind))
            .getInstance(ScriptServer.class);
    ExecutorService reader = Executors.newSingleThreadExecutor(DAEMONS);
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, reader, new Lifecycle()::wrap);
    server.connect(launcher.getRemoteProxy());
    launcher.startListening();
    // The one thread gets to this when the stream has ended.
    reader.execute(server::exit);
    try {
      return server.awaitExit();
    } finally {
      reader.shutdown();
    }
  }

  private static void bind(Binder binder) {
    // One thread for all requests, because a syntax tree is not safe to share.
    binder.bind(ExecutorService.class).toInstance(Executors.newSingleThreadExecutor(DAEMONS));
    binder
        .bind(IResourceServiceProvider.Registry.class)
        .toInstance(IResourceServiceProvider.Registry.INSTANCE);
  }
}
