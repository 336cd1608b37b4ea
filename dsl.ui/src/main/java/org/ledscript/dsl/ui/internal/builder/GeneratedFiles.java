package org.ledscript.dsl.ui.internal.builder;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.protocol.Generated;
import org.ledscript.dsl.internal.generate.common.GeneratedFile;

/** Writes a project's generated code, and removes it again. Each file remembers its origin. */
final class GeneratedFiles {
  private static final QualifiedName SCRIPT = new QualifiedName("org.ledscript.ui", "script");
  private static final QualifiedName PLACE = new QualifiedName("org.ledscript.ui", "place");
  private static final QualifiedName SETTINGS = new QualifiedName("org.ledscript.ui", "settings");

  private final IProject project;

  /** The files that each script gave in this build. */
  private final Map<IFile, List<IFile>> written = new HashMap<>();

  GeneratedFiles(IProject project) {
    this.project = project;
  }

  /** Writes a script's files, or none of them and says why. */
  Optional<String> write(IFile script, Generated code, ProjectSettings settings)
      throws CoreException {
    if (code.problem() != null) {
      return Optional.of(code.problem());
    }
    Map<IFile, String> files = new LinkedHashMap<>();
    Map<IFile, String> starters = new LinkedHashMap<>();
    for (Generated.File generated : code.files()) {
      IFile file = place(generated, settings);
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      IResource present = project.findMember(file.getProjectRelativePath());
      if (generated.starter() && file.exists()) {
        continue;
      }
      if (present != null && !(file.exists() && mayReplace(file, script, generated.text()))) {
        return Optional.of(
            file.getProjectRelativePath()
                + " exists and was not generated from this script; rename one of the two");
      }
      (generated.starter() ? starters : files).put(file, generated.text());
    }
    // A starter is the user's from here on, so it is neither derived nor remembered.
    for (var starter : starters.entrySet()) {
      write(starter.getKey(), starter.getValue());
    }
    for (var file : files.entrySet()) {
      write(file.getKey(), file.getValue());
      file.getKey().setDerived(true, null);
      file.getKey().setPersistentProperty(SCRIPT, script.getProjectRelativePath().toString());
      file.getKey().setPersistentProperty(PLACE, file.getKey().getProjectRelativePath().toString());
      file.getKey().setPersistentProperty(SETTINGS, settings.toString());
    }
    written.put(script, List.copyOf(files.keySet()));
    return Optional.empty();
  }

  IFile place(Generated.File generated, ProjectSettings settings) {
    return project.getFile(IPath.fromOSString(settings.folder()).append(generated.name()));
  }

  /** Deletes what these settings no longer give. A script with errors keeps its last good code. */
  void removeLeftovers(ProjectSettings settings) throws CoreException {
    List<IFile> derived = new ArrayList<>();
    project.accept(
        proxy -> {
          if (proxy.getType() == IResource.FILE && proxy.isDerived()) {
            derived.add((IFile) proxy.requestResource());
          }
          return true;
        },
        IResource.NONE);
    for (IFile file : derived) {
      IFile script = origin(file);
      if (script != null
          && (!script.exists()
              || !settings.toString().equals(file.getPersistentProperty(SETTINGS))
              || !written.getOrDefault(script, List.of(file)).contains(file))) {
        file.delete(IResource.FORCE | IResource.KEEP_HISTORY, null);
      }
    }
  }

  /**
   * A copy has the properties too, as has a file that was written over, but they are the user's.
   */
  private @Nullable IFile origin(IFile file) throws CoreException {
    String script = file.getPersistentProperty(SCRIPT);
    boolean inPlace =
        file.getProjectRelativePath().toString().equals(file.getPersistentProperty(PLACE));
    return script != null && inPlace && hasBanner(file) ? project.getFile(script) : null;
  }

  /** Code that came from version control remembers no origin, but starts as the new code does. */
  private boolean mayReplace(IFile file, IFile script, String text) throws CoreException {
    IFile origin = origin(file);
    return origin == null
        ? read(file).lines().findFirst().equals(text.lines().findFirst())
        : origin.equals(script) || !origin.exists();
  }

  private static boolean hasBanner(IFile file) throws CoreException {
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    return file.exists() && GeneratedFile.hasBanner(read(file));
  }

  private static void write(IFile file, String text) throws CoreException {
    InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    if (!file.exists()) {
      createFolder(file.getParent());
      file.create(bytes, IResource.FORCE, null);
    } else if (!read(file).equals(text)) {
      file.setContents(bytes, IResource.FORCE | IResource.KEEP_HISTORY, null);
    }
  }

  private static void createFolder(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      createFolder(folder.getParent());
      folder.create(true, true, null);
    }
  }

  private static String read(IFile file) throws CoreException {
    try (InputStream in = file.getContents(true)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new CoreException(Status.error(file.getFullPath() + " could not be read", e));
    }
  }
}
