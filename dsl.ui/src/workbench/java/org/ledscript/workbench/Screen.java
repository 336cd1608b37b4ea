package org.ledscript.workbench;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Drawable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** The X server's keyboard, mouse and picture. */
final class Screen {
  private Screen() {}

  /** There is no window manager to place the window or to give it the keyboard. */
  static void prepare() {
    Shell main = Ui.get(() -> Ui.window().getShell());
    Rectangle screen = Ui.get(Ui.display()::getBounds);
    // SWT takes off room for a frame that nobody draws.
    Ui.run(() -> main.setBounds(0, 0, screen.width + 6, screen.height + 29));
    focus(main);
  }

  static void focus(Shell shell) {
    Ui.awaitTrue(
        () -> {
          if (Ui.display().getActiveShell() != shell) {
            shell.forceActive();
          }
          return Ui.display().getActiveShell() == shell;
        });
  }

  static void press(String key) {
    xdotool("key", key);
  }

  static void type(String text) {
    xdotool("type", text);
  }

  static void point(Point at) {
    xdotool("mousemove", String.valueOf(at.x), String.valueOf(at.y));
  }

  /** Presses the left button at one place and releases it at another; a click, if they are one. */
  static void drag(Point from, Point to) {
    xdotool(
        "mousemove %d %d mousedown 1 mousemove %d %d mouseup 1"
            .formatted(from.x, from.y, to.x, to.y)
            .split(" "));
  }

  static void capture(String name) {
    AtomicBoolean painted = new AtomicBoolean();
    Listener watch = event -> painted.set(true);
    Ui.run(
        () -> {
          Ui.display().addFilter(SWT.Paint, watch);
          Ui.window().getShell().redraw(0, 0, Short.MAX_VALUE, Short.MAX_VALUE, true);
        });
    Ui.awaitTrue(painted::get);
    Ui.run(
        () -> {
          Ui.display().removeFilter(SWT.Paint, watch);
          ImageLoader file = new ImageLoader();
          file.data = new ImageData[] {pixels(Ui.display(), Ui.display().getBounds())};
          file.save(Runner.OUTPUT.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
        });
  }

  /** On the UI thread. */
  static ImageData pixels(Drawable source, Rectangle area) {
    Image image = new Image(Ui.display(), area.width, area.height);
    GC gc = new GC(source);
    gc.copyArea(image, area.x, area.y);
    gc.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();
    return pixels;
  }

  private static void xdotool(String... arguments) {
    List<String> command = Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toList();
    Process process = assertDoesNotThrow(() -> new ProcessBuilder(command).inheritIO().start());
    assertEquals(0, process.onExit().join().exitValue(), command.toString());
  }
}
