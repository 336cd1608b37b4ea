package org.ledscript.dsl.ui.internal.grid;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.protocol.ArtView;
import org.ledscript.dsl.ui.internal.leds.DotEditor;

/** The grid's widgets: the tools, the dots, and an image's frames. */
final class GridPanel {
  /** A picture whose dots would have fewer pixels scrolls. */
  private static final int SMALLEST_PITCH = 8;

  private final Consumer<Consumer<ArtClient>> client;
  private final Composite parent;
  private final CLabel title;
  private final Composite tools;
  private final Composite size;
  private final Text width;
  private final Text height;
  private final List<Control> dotTools;
  private final ScrolledComposite scroller;
  private final DotEditor dots;
  private final Composite frames;
  private final FrameStrip strip;
  private final FramePlayer player;
  private final ToolItem remove;
  private final ToolItem earlier;
  private final ToolItem later;
  private ArtView.@Nullable Art art;

  /** {@code client} does something with the picture's client, if there is one. */
  GridPanel(Composite parent, Consumer<Consumer<ArtClient>> client) {
    this.client = client;
    this.parent = parent;
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 2).applyTo(parent);
    title = new CLabel(parent, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).hint(0, SWT.DEFAULT).applyTo(title);

    tools = new Composite(parent, SWT.NONE);
    RowLayoutFactory.swtDefaults().center(true).extendedMargins(3, 3, 0, 0).applyTo(tools);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(tools);
    size = new Composite(tools, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).wrap(false).spacing(3).applyTo(size);
    width = sizeField("Size", "Width");
    height = sizeField("\u00D7", "Height");
    ToolBar shifts = new ToolBar(tools, SWT.FLAT | SWT.RIGHT);
    tool(shifts, "\u2190", "Shift left", () -> change("shift", -1, 0));
    tool(shifts, "\u2192", "Shift right", () -> change("shift", 1, 0));
    tool(shifts, "\u2191", "Shift up", () -> change("shift", 0, -1));
    tool(shifts, "\u2193", "Shift down", () -> change("shift", 0, 1));
    ToolBar flips = new ToolBar(tools, SWT.FLAT | SWT.RIGHT);
    tool(flips, "Flip \u2194", "Flip left and right", () -> change("flipHorizontal", 0, 0));
    tool(flips, "Flip \u2195", "Flip top and bottom", () -> change("flipVertical", 0, 0));
    dotTools = List.of(size, shifts, flips);
    ToolBar fills = new ToolBar(tools, SWT.FLAT | SWT.RIGHT);
    tool(fills, "Invert", "Swap lit and dark", () -> change("invert", 0, 0));
    tool(fills, "Clear", "Make all dark", () -> change("clear", 0, 0));

    scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(scroller);
    dots =
        new DotEditor(
            scroller,
            "Dots",
            stroke -> change(new ArtClient.Change("paint", 0, 0, stroke.lit(), stroke.dots())));
    scroller.setContent(dots.control());
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    player = new FramePlayer(parent);
    GridDataFactory.fillDefaults().applyTo(player.control());

    frames = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frames);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(frames);
    strip =
        new FrameStrip(
            frames,
            index -> client.accept(picture -> picture.select(index)),
            place -> change("moveFrame", place, 0));
    ToolBar order = new ToolBar(frames, SWT.FLAT | SWT.RIGHT);
    tool(order, "Add Frame", "Add a copy of this frame after it", () -> change("addFrame", 0, 0));
    remove = tool(order, "Remove", "Remove this frame", () -> change("removeFrame", 0, 0));
    earlier = tool(order, "Earlier", "Move this frame before the one on its left", () -> move(-1));
    later = tool(order, "Later", "Move this frame after the one on its right", () -> move(1));
  }

  void setFocus() {
    if (!dots.control().setFocus()) {
      parent.forceFocus();
    }
  }

  void show(ArtView.@Nullable Art next, String problem) {
    ArtView.Art before = art;
    art = next;
    title.setText(LegacyActionTools.escapeMnemonics(problem.isEmpty() ? describe(next) : problem));
    include(tools, next != null);
    include(scroller, next != null);
    include(frames, next != null && next.takesFrames());
    include(player.control(), next != null && next.frames().size() > 1);
    player.show(next == null ? List.of() : next.frames());
    if (next != null) {
      List<String> rows = next.frames().get(next.frame());
      dots.show(rows, next.segments());
      scroller.setMinSize(dots.size(SMALLEST_PITCH));
      for (Control tool : dotTools) {
        tool.setVisible(!next.segments());
        RowDataFactory.swtDefaults().exclude(next.segments()).applyTo(tool);
      }
      if (!next.equals(before) || !problem.isEmpty()) {
        width.setText(String.valueOf(rows.get(0).length()));
        height.setText(String.valueOf(rows.size()));
      }
      strip.show(next.frames(), next.frame());
      remove.setEnabled(next.frames().size() > 1);
      earlier.setEnabled(next.frame() > 0);
      later.setEnabled(next.frame() < next.frames().size() - 1);
    }
    parent.layout(true, true);
  }

  private static String describe(ArtView.@Nullable Art art) {
    if (art == null) {
      return "Put the cursor in a glyph or an image to draw it.";
    }
    return art.title()
        + (art.frames().size() > 1
            ? ", frame " + (art.frame() + 1) + " of " + art.frames().size()
            : "");
  }

  /** It acts on Enter or on leaving, as the 1 on the way to 16 would cut the picture. */
  private Text sizeField(String label, String name) {
    new Label(size, SWT.NONE).setText(label);
    Text field = new Text(size, SWT.BORDER | SWT.CENTER);
    field.setToolTipText(name + " in dots; press Enter to resize");
    field.setTextLimit(4);
    RowDataFactory.swtDefaults().hint(32, SWT.DEFAULT).applyTo(field);
    field.addVerifyListener(event -> event.doit = event.text.matches("[0-9]*"));
    field.addListener(SWT.DefaultSelection, event -> resize());
    field.addListener(SWT.FocusOut, event -> resize());
    return field;
  }

  private void resize() {
    if (art == null || art.segments()) {
      return;
    }
    List<String> rows = art.frames().get(0);
    int across = Integer.parseInt("0" + width.getText());
    int down = Integer.parseInt("0" + height.getText());
    if (across != rows.get(0).length() || down != rows.size()) {
      change("resize", across, down);
    }
  }

  private void move(int by) {
    if (art != null) {
      change("moveFrame", art.frame() + by, 0);
    }
  }

  private void change(String action, int x, int y) {
    change(new ArtClient.Change(action, x, y));
  }

  private void change(ArtClient.Change change) {
    client.accept(picture -> picture.change(change));
  }

  private static ToolItem tool(ToolBar bar, String text, String tip, Runnable work) {
    if (bar.getItemCount() > 0 && text.length() > 1) {
      // Words would run together without it.
      new ToolItem(bar, SWT.SEPARATOR);
    }
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setText(text);
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> work.run());
    return item;
  }

  private static void include(Control control, boolean included) {
    control.setVisible(included);
    ((GridData) control.getLayoutData()).exclude = !included;
  }
}
