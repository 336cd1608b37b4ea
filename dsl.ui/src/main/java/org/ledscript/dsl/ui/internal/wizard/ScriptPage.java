package org.ledscript.dsl.ui.internal.wizard;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.wizard.IWizardPage;
import org.jspecify.annotations.Nullable;

/** The one page of a wizard that ends in a new script. */
interface ScriptPage extends IWizardPage {
  /** Null if the script could not be made, which the user has been told. */
  @Nullable IFile createScript();
}
