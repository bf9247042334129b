package egx.driver.present.picture;

import egx.driver.io.Text;
import egx.math.lattice.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a variety: its points filled, the other lattice points of its hull hollow, and the hull. In
 * a projection the edges at the back are dashed, and farther points are smaller.
 */
public final class Picture {
  private static final double STEP = 40;
  private static final double MARGIN = 0.9;

  private final VarietySketch sketch;
  private final long[][] vertices;
  private final int dimension;
  private final Projection view;
  private final List<long[]> all;
  private final DoubleSummaryStatistics[] extent = new DoubleSummaryStatistics[3];
  private final StringBuilder svg = new StringBuilder();

  private Picture(VarietySketch sketch) {
    this.sketch = sketch;
    vertices = Vectors.select(sketch.points(), sketch.hull().rays());
    dimension = sketch.points()[0].length;
    all = List.of(Vectors.concat(sketch.points(), sketch.missing()));
    view = dimension < 3 ? Projection.FLAT : Projection.clearest(all);
    Arrays.setAll(
        extent, j -> all.stream().mapToDouble(point -> view.project(point)[j]).summaryStatistics());
  }

  /** Whether a variety whose ring has this dimension has a picture. */
  public static boolean exists(long dim) {
    return dim >= 2 && dim <= 4;
  }

  /** The SVG of the variety with this label. Throws TooLargeException if it has too many points. */
  public static String svg(String variety) {
    Picture picture = new Picture(VarietySketch.of(variety));
    double width = picture.length(0);
    double height = picture.length(1);
    picture.add("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"egx\" ");
    picture.add("viewBox=\"0 0 %.1f %.1f\" width=\"%1$.0f\" height=\"%2$.0f\">", width, height);
    // A label that could be read has only letters, digits and signs.
    picture.add("<title>%s</title>", variety);
    picture.drawFaces();
    picture.drawEdges();
    picture.drawPoints();
    picture.nameVertices();
    return picture.svg.append("</svg>\n").toString();
  }

  private double length(int axis) {
    return STEP * (extent[axis].getMax() - extent[axis].getMin() + 2 * MARGIN);
  }

  private double x(long[] point) {
    return STEP * (view.project(point)[0] - extent[0].getMin() + MARGIN);
  }

  private double y(long[] point) {
    return STEP * (extent[1].getMax() - view.project(point)[1] + MARGIN);
  }

  /** Draws the polygon itself, or the facets that face the viewer, shaded by their slope. */
  private void drawFaces() {
    if (dimension == 2) {
      drawPolygon(vertices, 0.16);
    }
    for (int facet = 0; dimension == 3 && facet < sketch.hull().normals().length; facet++) {
      double[] normal = normal(facet);
      if (normal[2] < 0) {
        double length = Math.hypot(Math.hypot(normal[0], normal[1]), normal[2]);
        double light = (normal[1] - normal[0]) / length;
        long corners = sketch.hull().raysOnFacet()[facet];
        drawPolygon(Vectors.select(vertices, corners), 0.18 + 0.08 * light);
      }
    }
  }

  /** The inner normal of a facet, as the viewer sees it. */
  private double[] normal(int facet) {
    return view.project(sketch.hull().normals()[facet]);
  }

  private void drawPolygon(long[][] corners, double opacity) {
    double x = Stream.of(corners).mapToDouble(this::x).average().orElseThrow();
    double y = Stream.of(corners).mapToDouble(this::y).average().orElseThrow();
    Comparator<long[]> around = Comparator.comparingDouble(p -> Math.atan2(y(p) - y, x(p) - x));
    add("<polygon fill=\"#2f6fb3\" fill-opacity=\"%.2f\" points=\"", opacity);
    Stream.of(corners).sorted(around).forEach(corner -> add("%.1f,%.1f ", x(corner), y(corner)));
    add("\"/>");
  }

  /** In dimension n up to 3, two vertices share an edge if they share n - 1 facets. */
  private void drawEdges() {
    long[] facets = sketch.hull().raysOnFacet();
    for (int i = 0; i < vertices.length; i++) {
      for (int j = 0; j < i; j++) {
        long ends = (1L << i) | (1L << j);
        int[] shared =
            IntStream.range(0, facets.length).filter(f -> (facets[f] & ends) == ends).toArray();
        if (shared.length == dimension - 1) {
          boolean hidden = dimension == 3 && IntStream.of(shared).allMatch(f -> normal(f)[2] >= 0);
          String width = hidden ? "0.8\" stroke-dasharray=\"3 3" : "1.5";
          add("<line x1=\"%.1f\" y1=\"%.1f\"", x(vertices[i]), y(vertices[i]));
          add(" x2=\"%.1f\" y2=\"%.1f\"", x(vertices[j]), y(vertices[j]));
          add(" stroke=\"#2f6fb3\" stroke-width=\"%s\"/>", width);
        }
      }
    }
  }

  private void drawPoints() {
    double depth = extent[2].getMax() - extent[2].getMin();
    List<long[]> generators = List.of(sketch.points());
    for (long[] point :
        all.stream().sorted(Comparator.comparingDouble(p -> view.project(p)[2])).toList()) {
      double nearness = (view.project(point)[2] - extent[2].getMin()) / depth;
      double radius = dimension < 3 ? 5 : 2.6 + 1.6 * nearness;
      String hollow = "fill=\"#fff\" stroke=\"#b3261e\" stroke-width=\"1.4\"";
      add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" ", x(point), y(point), radius);
      add(generators.contains(point) ? "fill=\"#1c2733\"" : hollow);
      add("><title>(%s)</title></circle>", Text.joined(point, ","));
    }
  }

  /** Writes the coordinates of each vertex beside it, away from the middle. */
  private void nameVertices() {
    for (long[] point : vertices) {
      double x = x(point) + 8 * Math.signum(x(point) - length(0) / 2);
      double y = y(point) + (y(point) >= length(1) / 2 ? 18 : -10);
      add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"middle\" font-family=\"sans-serif\"", x, y);
      add(" font-size=\"11\" fill=\"#55626f\">(%s)</text>", Text.joined(point, ","));
    }
  }

  private void add(String format, Object... values) {
    svg.append(Text.format(format, values));
  }
}
