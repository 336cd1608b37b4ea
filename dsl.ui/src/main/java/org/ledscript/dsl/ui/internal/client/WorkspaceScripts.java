package org.ledscript.dsl.ui.internal.client;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** Finds the scripts among the workspace's files. */
public final class WorkspaceScripts {
  private WorkspaceScripts() {}

  /** The scripts at or under a resource, apart from build output. */
  public static Set<IFile> in(IResource resource) throws CoreException {
    Set<IFile> scripts = new LinkedHashSet<>();
    resource.accept(
        proxy -> {
          if (proxy.getType() == IResource.FILE
              && isScript(proxy.getName())
              && !proxy.isDerived()) {
            scripts.add((IFile) proxy.requestResource());
          }
          return !proxy.isDerived();
        },
        IResource.NONE);
    return scripts;
  }

  public static boolean isScript(String name) {
    return name.endsWith(".led");
  }
}
