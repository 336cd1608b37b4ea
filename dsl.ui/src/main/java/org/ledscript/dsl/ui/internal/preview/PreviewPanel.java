package org.ledscript.dsl.ui.internal.preview;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.protocol.LiveView;
import org.ledscript.dsl.ui.internal.leds.LedCanvas;
import org.ledscript.dsl.ui.internal.leds.LedPainter;

/** The preview's widgets: they show a live session's state, and pass on what the user does. */
final class PreviewPanel {
  private static final Pattern SECONDS = Pattern.compile("\\s*(\\d{1,9}(\\.\\d*)?)\\s*s?\\s*");

  private final Consumer<Consumer<LiveClient>> live;
  private final LedCanvas leds;
  private final ScrolledComposite scroller;
  private final VariablesPanel variables;
  private final InputsPanel inputs;
  private final CLabel status;
  private final Label load;
  private final Combo animations;
  private final Timeline timeline;
  private final Text time;
  private LiveView.Setup setup = LiveClient.IDLE.setup();
  private List<LedPainter> painters = List.of();
  private String shownTime = "";

  /** {@code live} does something with the session, if there is one. */
  PreviewPanel(Composite parent, Consumer<Consumer<LiveClient>> live) {
    this.live = live;
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
    leds = new LedCanvas(parent, "Displays");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(leds.control());
    leds.control()
        .addListener(SWT.MouseDown, event -> inspect(leds.pixelAt(event.x, event.y).orElse(null)));
    leds.onKey(this::inspect);

    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 0).applyTo(scroller);
    Composite side = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(side);
    variables = new VariablesPanel(side);
    inputs =
        new InputsPanel(side, (name, value) -> live.accept(session -> session.set(name, value)));
    scroller.setContent(side);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);

    Composite readings = row(parent, 2);
    status = new CLabel(readings, SWT.NONE);
    status.setMargins(0, 1, 0, 1);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(status);
    load = new Label(readings, SWT.RIGHT);
    load.setToolTipText(
        "For each chain: the mean current of this picture, and how much of the last second its bus was busy");

    Composite bar = row(parent, 3);
    animations = new Combo(bar, SWT.READ_ONLY);
    animations.setToolTipText("Animation");
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(animations);
    animations.addListener(
        SWT.Selection, event -> live.accept(session -> session.restart(animations.getText())));
    timeline = new Timeline(bar, ms -> live.accept(session -> session.seek(ms)));
    GridDataFactory.fillDefaults().grab(true, false).hint(0, 36).applyTo(timeline.control());
    time = timeField(bar);
    layOutSide();
  }

  void setFocus() {
    leds.control().setFocus();
  }

  void show(LiveClient.State state) {
    LiveView.Now now = state.now();
    if (!state.setup().equals(setup)) {
      showSetup(state.setup());
    }
    leds.show(painters, now == null ? List.of() : now.frames());
    boolean resized = variables.show(now == null ? List.of() : now.variables());
    resized |= state.settled() && inputs.show(state.history().inputs());
    if (resized) {
      layOutSide();
    }
    showStatus(state);
    showLoad(now == null ? List.of() : now.chains());
    List.of(animations, timeline.control(), time)
        .forEach(control -> control.setEnabled(now != null));
    timeline.show(
        now == null ? 0 : now.ms(), now == null ? 0 : now.horizonMs(), state.history().events());
    String seconds = Timeline.seconds(now == null ? 0 : now.ms());
    boolean typing = time.isFocusControl() && !time.getText().equals(shownTime);
    if (!typing && !seconds.equals(time.getText())) {
      time.setText(seconds);
      shownTime = seconds;
    }
  }

  private void showSetup(LiveView.Setup next) {
    if (!next.animations().equals(setup.animations())) {
      animations.setItems(next.animations().toArray(String[]::new));
    }
    int chosen = next.animations().indexOf(next.animation());
    if (chosen != animations.getSelectionIndex()) {
      animations.select(chosen);
    }
    painters = next.displays().stream().map(LedPainter::new).toList();
    setup = next;
  }

  private void showStatus(LiveClient.State state) {
    String problem = state.message().isEmpty() ? state.problem() : null;
    String text =
        LegacyActionTools.escapeMnemonics(
            Objects.requireNonNullElse(problem, state.message()).replace('\n', ' '));
    if (!text.equals(status.getText())) {
      status.setText(text);
      status.setImage(
          problem == null
              ? null
              : PlatformUI.getWorkbench()
                  .getSharedImages()
                  .getImage(ISharedImages.IMG_OBJS_WARN_TSK));
    }
  }

  private void showLoad(List<LiveView.ChainLoad> chains) {
    String text = chains.stream().map(PreviewPanel::describe).collect(Collectors.joining("    "));
    if (!text.equals(load.getText())) {
      boolean resized = text.length() != load.getText().length();
      load.setText(text);
      if (resized) {
        load.getParent().layout();
      }
    }
  }

  private static String describe(LiveView.ChainLoad chain) {
    String current =
        chain.milliamps() == null ? "" : String.format(Locale.ROOT, "%.0f mA, ", chain.milliamps());
    return String.format(
        Locale.ROOT, "%s: %s%.2f %% bus load", chain.name(), current, chain.busPercent());
  }

  private void layOutSide() {
    Composite side = (Composite) scroller.getContent();
    boolean empty =
        Arrays.stream(side.getChildren())
            .allMatch(part -> ((Composite) part).getChildren().length == 0);
    side.layout(true, true);
    Point size = side.computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    scroller.setMinSize(size);
    GridDataFactory.fillDefaults().hint(empty ? 0 : size.x, 0).exclude(empty).applyTo(scroller);
    GridDataFactory.fillDefaults().grab(true, true).span(empty ? 2 : 1, 1).applyTo(leds.control());
    scroller.setVisible(!empty);
    scroller.getParent().layout(true, true);
  }

  private void inspect(LedCanvas.@Nullable Pixel pixel) {
    leds.mark(pixel);
    if (pixel != null) {
      live.accept(session -> session.inspect(pixel));
    }
  }

  private Text timeField(Composite bar) {
    Text field = new Text(bar, SWT.BORDER | SWT.RIGHT);
    field.setToolTipText("The time. Type another in seconds, and press Enter to go there");
    field.setText("0000.000 s");
    GridDataFactory.swtDefaults()
        .hint(field.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(field);
    field.addListener(SWT.MouseDown, event -> live.accept(LiveClient::pause));
    field.addListener(
        SWT.DefaultSelection,
        event -> {
          Matcher typed = SECONDS.matcher(field.getText());
          if (typed.matches()) {
            shownTime = field.getText();
            long ms = new BigDecimal(typed.group(1)).movePointRight(3).longValue();
            live.accept(session -> session.seek(ms));
          } else {
            live.accept(session -> session.say("Type the time in seconds, as in 2.5"));
          }
        });
    return field;
  }

  private static Composite row(Composite parent, int columns) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(5, 1).applyTo(row);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
    return row;
  }
}
