package org.ledscript.dsl.ui.internal.builder;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.jspecify.annotations.Nullable;
import org.osgi.service.prefs.BackingStoreException;

/**
 * What a project generates, kept in its {@code .settings} folder.
 *
 * @param target a key of {@link #TARGETS}
 * @param folder relative to the project
 * @param javaPackage empty for the default package
 */
record ProjectSettings(String target, String folder, String javaPackage) {
  /** How each target is stored and how it is shown, in the order of the list. */
  static final Map<String, String> TARGETS =
      ImmutableMap.of(
          "",
          "Nothing",
          "c",
          "C",
          "java",
          "Java",
          "arduino",
          "Arduino sketch",
          "esphome",
          "ESPHome component");

  static final ProjectSettings DEFAULT = new ProjectSettings("", "src-gen", "");

  static ProjectSettings of(IProject project) {
    IEclipsePreferences stored = preferences(project);
    return new ProjectSettings(
        stored.get("target", DEFAULT.target),
        stored.get("folder", DEFAULT.folder),
        stored.get("package", DEFAULT.javaPackage));
  }

  void save(IProject project) throws BackingStoreException {
    IEclipsePreferences stored = preferences(project);
    stored.put("target", target);
    stored.put("folder", folder);
    stored.put("package", javaPackage);
    stored.flush();
  }

  boolean generates() {
    return !target.isEmpty();
  }

  boolean isJava() {
    return target.equals("java");
  }

  @Nullable String packageName() {
    return isJava() && !javaPackage.isEmpty() ? javaPackage : null;
  }

  /** Why code cannot be generated with these settings. */
  Optional<String> problem() {
    if (!TARGETS.containsKey(target)) {
      return Optional.of(
          "There is no target '" + target + "'; choose one in Project > Properties > Ledscript");
    }
    IPath path = IPath.fromOSString(folder);
    if (generates()
        && (folder.isBlank()
            || path.isAbsolute()
            || path.getDevice() != null
            || List.of(path.segments()).contains(".."))) {
      return Optional.of("The folder must be a path inside the project, such as src-gen");
    }
    if (isJava() && !javaPackage.isEmpty() && !SourceVersion.isName(javaPackage)) {
      return Optional.of("The package must be a Java name, such as com.example.sign");
    }
    return Optional.empty();
  }

  private static IEclipsePreferences preferences(IProject project) {
    return new ProjectScope(project).getNode("org.ledscript.ui");
  }
}
