package org.ledscript.dsl.ui.internal.wizard;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ledscript.dsl.internal.tools.templates.Template;
import org.ledscript.dsl.ui.internal.widgets.DetailedLabels;

/** The choice among the templates of {@code ledscript new}. */
final class TemplateChoice {
  private Template chosen = Template.values()[0];

  Template chosen() {
    return chosen;
  }

  InputStream contents() {
    return new ByteArrayInputStream(chosen.text().getBytes(StandardCharsets.UTF_8));
  }

  /** The listener is given the template that was chosen before. */
  void createControl(Composite parent, Consumer<Template> changed) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    new Label(area, SWT.NONE).setText("&Template:");
    TableViewer list = new TableViewer(area, SWT.SINGLE | SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 160).applyTo(list.getTable());
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setLabelProvider(
        DetailedLabels.of(Template.class, Template::description, Template::id, template -> null));
    list.setInput(Template.values());
    list.setSelection(new StructuredSelection(chosen));
    list.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof Template template) {
            Template before = chosen;
            chosen = template;
            changed.accept(before);
          }
        });
  }
}
