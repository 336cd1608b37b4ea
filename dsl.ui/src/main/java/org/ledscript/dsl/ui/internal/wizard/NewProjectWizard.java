package org.ledscript.dsl.ui.internal.wizard;

/** Makes a project around the new script. */
public final class NewProjectWizard extends NewScriptWizard {
  @Override
  boolean needsProject() {
    return true;
  }
}
