package org.ledscript.cli.internal.output.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ledscript.cli.internal.output.colour.ColourRamp;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.simulator.Frame;

/** Writes the last picture as an SVG, in units of one dot pitch. */
final class SvgRenderer implements Renderer {
  private static final String HEAD =
      """
      <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
      width="%1$d" height="%2$d" viewBox="0 0 %3$d %4$d">
      <rect width="%3$d" height="%4$d" fill="%5$s"/>
      <filter id="glow" filterUnits="userSpaceOnUse" x="0" y="0" width="%3$d" height="%4$d">\
      <feGaussianBlur stdDeviation="0.18"/>\
      <feMerge><feMergeNode/><feMergeNode in="SourceGraphic"/></feMerge></filter>
      """;

  private final OutputStream out;
  private final Sheet sheet;
  private final Scene scene = new Scene();
  private final Map<Shape, Integer> shapes = new LinkedHashMap<>();

  SvgRenderer(OutputStream out, List<Display> displays) {
    this.out = out;
    this.sheet = Sheet.of(displays);
  }

  @Override
  public void add(Frame frame) {
    scene.put(frame);
  }

  @Override
  public void finish(long endNanos, boolean ended) throws IOException {
    StringBuilder panels = new StringBuilder();
    sheet.panels().forEach(panel -> appendPanel(panels, panel));
    int width = sheet.width();
    int height = sheet.height();
    int pitch = sheet.pitch();
    StringBuilder svg = new StringBuilder();
    svg.append(
        String.format(
            Locale.ROOT,
            HEAD,
            width * pitch,
            height * pitch,
            width,
            height,
            colour(ColourRamp.PANEL)));
    svg.append("<defs>\n");
    shapes.forEach((shape, id) -> svg.append(definition(shape, id)));
    svg.append("</defs>\n").append(panels).append("</svg>\n");
    out.write(svg.toString().getBytes(UTF_8));
  }

  private void appendPanel(StringBuilder svg, Sheet.Panel panel) {
    Map<Integer, StringBuilder> byShade = new TreeMap<>();
    for (Sheet.Lamp lamp : panel.lamps()) {
      int id = shapes.computeIfAbsent(lamp.shape(), unused -> shapes.size());
      byShade
          .computeIfAbsent(scene.shade(panel, lamp), unused -> new StringBuilder())
          .append("<use xlink:href=\"#s" + id + "\" x=\"" + number(lamp.x()))
          .append("\" y=\"" + number(lamp.y()) + "\"/>\n");
    }
    // A name is letters, digits and underscores, so it needs no escaping.
    svg.append("<g><title>").append(panel.display().name()).append("</title>\n");
    byShade.forEach(
        (shade, lamps) ->
            svg.append("<g fill=\"" + colour(shade) + "\"")
                .append(
                    shade > ColourRamp.UNLIT ? " class=\"lit\" filter=\"url(#glow)\">\n" : ">\n")
                .append(lamps)
                .append("</g>\n"));
    svg.append("</g>\n");
  }

  private static String definition(Shape shape, int id) {
    if (shape instanceof Shape.Polygon polygon) {
      String points =
          polygon.corners().stream()
              .map(corner -> number(corner.x()) + "," + number(corner.y()))
              .collect(Collectors.joining(" "));
      return "<polygon id=\"s" + id + "\" points=\"" + points + "\"/>\n";
    }
    return "<circle id=\"s" + id + "\" r=\"" + number(shape.halfWidth()) + "\"/>\n";
  }

  private static String colour(int shade) {
    return String.format(Locale.ROOT, "#%06x", ColourRamp.rgb(shade));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }
}
