package org.ledscript.dsl.ui.internal.widgets;

import java.util.function.Function;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IBaseLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;

/** Labels of a name, and a detail after it in a quieter colour. */
public final class DetailedLabels {
  private DetailedLabels() {}

  public static <T> IBaseLabelProvider of(
      Class<T> type,
      Function<T, String> name,
      Function<T, String> detail,
      Function<T, @Nullable Image> icon) {
    class Labels extends LabelProvider
        implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
      @Override
      public StyledString getStyledText(Object element) {
        return new StyledString(name.apply(type.cast(element)))
            .append("  " + detail.apply(type.cast(element)), StyledString.DECORATIONS_STYLER);
      }

      @Override
      public @Nullable Image getImage(Object element) {
        return icon.apply(type.cast(element));
      }
    }
    return new DelegatingStyledCellLabelProvider(new Labels());
  }
}
