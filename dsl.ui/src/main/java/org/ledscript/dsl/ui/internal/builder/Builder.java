package org.ledscript.dsl.ui.internal.builder;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.lsp4j.Diagnostic;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.protocol.CheckResult;
import org.ledscript.dsl.ide.internal.protocol.GenerateParams;
import org.ledscript.dsl.ide.internal.protocol.Generated;
import org.ledscript.dsl.ide.internal.protocol.ScriptParams;
import org.ledscript.dsl.ui.internal.client.Connection;
import org.ledscript.dsl.ui.internal.client.Fixes;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.WorkspaceScripts;
import org.ledscript.dsl.ui.internal.client.WorkspaceWatcher;

/** Checks the saved scripts that a change can affect, marks the findings and generates code. */
public final class Builder extends IncrementalProjectBuilder {
  /** Not the editors' server, which sees unsaved text and must not wait for a build. */
  private static final Connection SERVER = new Connection("Ledscript building", findings -> {});

  private final Map<IFile, CheckedScript> checked = new HashMap<>();

  /** The settings of the last build; null if there was none in this run, or it did not finish. */
  private @Nullable ProjectSettings built;

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    ProjectSettings settings = ProjectSettings.of(getProject());
    Optional<Set<IFile>> stale =
        kind != FULL_BUILD && settings.equals(built) ? staleScripts() : Optional.empty();
    built = null;
    if (stale.isEmpty()) {
      checked.clear();
      Markers.clear(getProject());
      if (settings.problem().isPresent()) {
        Markers.error(getProject(), settings.problem().get());
      }
      rebuild(WorkspaceScripts.in(getProject()), settings, monitor);
    } else if (!stale.get().isEmpty()) {
      rebuild(stale.get(), settings, monitor);
    }
    built = settings;
    return projectsRead().toArray(IProject[]::new);
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    built = null;
    Markers.clear(getProject());
    new GeneratedFiles(getProject()).removeLeftovers(ProjectSettings.DEFAULT);
  }

  @Override
  public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
    return getProject();
  }

  private void rebuild(Set<IFile> scripts, ProjectSettings settings, IProgressMonitor monitor)
      throws CoreException {
    GeneratedFiles output = new GeneratedFiles(getProject());
    Set<IFile> marked = new HashSet<>();
    SubMonitor progress = SubMonitor.convert(monitor, scripts.size());
    for (IFile script : scripts) {
      progress.split(1).subTask("Checking " + script.getProjectRelativePath());
      Optional.ofNullable(checked.remove(script))
          .ifPresent(old -> marked.addAll(old.findings().keySet()));
      String uri = Locations.uri(script).orElse(null);
      if (uri == null || !script.exists()) {
        continue;
      }
      CheckResult check = SERVER.await(s -> s.check(new ScriptParams(uri)), monitor);
      CheckedScript result = CheckedScript.of(script, check);
      if (settings.generates() && settings.problem().isEmpty() && !result.hasErrors()) {
        var params = new GenerateParams(uri, settings.target(), settings.packageName());
        // A script without an animation is there to be imported, and gives no code.
        Generated code =
            check.playable()
                ? SERVER.await(s -> s.generate(params), monitor)
                : new Generated(null, List.of());
        output.write(script, code, settings).ifPresent(problem -> result.addError(script, problem));
        // So that the code comes back if it is deleted, or if a file in its way is.
        code.files()
            .forEach(
                file ->
                    Locations.uri(output.place(file, settings))
                        .ifPresent(result.dependencies()::add));
      }
      checked.put(script, result);
      marked.addAll(result.findings().keySet());
    }
    output.removeLeftovers(settings);
    for (IFile file : marked) {
      List<Diagnostic> findings = findingsIn(file);
      Optional<String> uri = Locations.uri(file).filter(any -> !findings.isEmpty());
      Markers.replace(
          file,
          findings,
          uri.isPresent() ? SERVER.await(Fixes.in(uri.get()), monitor) : Fixes.NONE);
    }
  }

  /** A file's own findings and those that its importers have in it, each once. */
  private List<Diagnostic> findingsIn(IFile file) {
    return checked.values().stream()
        .flatMap(script -> script.findings().getOrDefault(file, List.of()).stream())
        .distinct()
        .toList();
  }

  /** The scripts that changed or read a file that did; empty if Eclipse cannot say what changed. */
  private Optional<Set<IFile>> staleScripts() {
    Set<IFile> stale = new HashSet<>();
    Set<String> changed = new HashSet<>();
    for (IProject project : projectsRead()) {
      IResourceDelta delta = getDelta(project);
      if (delta == null) {
        return Optional.empty();
      }
      for (IResourceDelta change : WorkspaceWatcher.changedFiles(delta)) {
        IResource file = change.getResource();
        Locations.uri(file).ifPresent(changed::add);
        if (project.equals(getProject()) && WorkspaceScripts.isScript(file.getName())) {
          stale.add((IFile) file);
        }
      }
    }
    checked.forEach(
        (script, result) -> {
          if (!Collections.disjoint(result.dependencies(), changed)) {
            stale.add(script);
          }
        });
    return Optional.of(stale);
  }

  private Set<IProject> projectsRead() {
    Set<IProject> projects = new HashSet<>(Set.of(getProject()));
    checked.values().forEach(script -> projects.addAll(script.projects()));
    projects.removeIf(project -> !project.isOpen());
    return projects;
  }
}
