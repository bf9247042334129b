package egx.driver.input.format;

import egx.compute.TooLargeException;
import egx.driver.io.Text;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;
import org.jspecify.annotations.Nullable;

/** Reads a graph in nauty's graph6 or sparse6 as the generators of its edge ring. */
public final class GraphFormat {
  /** The note for lines of letters of which the first, but not each, could be a graph. */
  public static final String TAKEN_AS_MONOMIALS =
      "the lines are taken as monomials; if they are graphs, start with >>graph6<<, as geng -h"
          + " does";

  private static final Pattern HEADER = Pattern.compile("^>>(graph|sparse|digraph)6<<");

  /** A header, a comment, or a remark that geng writes to its error stream. */
  private static final Pattern NO_GRAPH = Pattern.compile(HEADER + "|^(#|>[ACZ] ).*");

  /** The alphabet of graph6, perhaps after the mark of another of nauty's formats. */
  private static final Pattern CODE = Pattern.compile("[:;&]?[?-~]*+");

  private static final int LINES_THAT_DECIDE = 1000;

  private GraphFormat() {}

  /** The graph on a line of a list; empty if the line has none. */
  public static String graphOf(String line) {
    return NO_GRAPH.matcher(line.strip()).replaceFirst("");
  }

  /** Whether the lines start with a header, or with a graph and go on in its alphabet. */
  public static boolean matches(Stream<String> lines) {
    List<String> first = lines.filter(line -> !line.isBlank()).limit(LINES_THAT_DECIDE).toList();
    List<String> codes =
        first.stream().map(GraphFormat::graphOf).filter(c -> !c.isEmpty()).toList();
    return (!first.isEmpty() && HEADER.matcher(first.get(0)).find())
        || (!codes.isEmpty()
            && codes.stream().allMatch(CODE.asMatchPredicate())
            && (codes.get(0).startsWith("&") || isGraphOrBlank(codes.get(0))));
  }

  public static boolean isGraphOrBlank(String line) {
    String code = graphOf(line);
    try {
      return code.isEmpty() || edges(code) != null;
    } catch (TooLargeException e) {
      return code.matches("[:~].{4,}");
    }
  }

  /** The vector e_i + e_j for each edge ij, with a coordinate for each vertex. */
  public static long[][] read(String code, EntryDraft entry) {
    entry.caption = new EntryMetadata(code, entry.caption.fields());
    entry.require(
        !code.startsWith("&"), "this is digraph6, and an edge ring needs an undirected graph");
    entry.require(
        !code.startsWith(";"),
        "this is incremental sparse6; convert the file with nauty's copyg -s");
    long[][] edges = edges(code);
    if (edges == null) {
      throw entry.refusal("%s is no graph in graph6 or sparse6", Text.excerpt(code));
    } else if (edges.length == 0) {
      throw entry.refusal(
          "the graph has no edge, so its edge ring is just the field; geng leaves it out with -c,"
              + " -d1, or a range of edges such as 1:0");
    }
    entry.notes.add("a graph is taken as its edge ring, with a coordinate for each vertex");
    return edges;
  }

  /** The vectors of the edges; null if the code is no graph. */
  private static long @Nullable [][] edges(String code) {
    AtomicInteger vertices = new AtomicInteger();
    List<long[]> edges = new ArrayList<>();
    Graph6Sparse6EventDrivenImporter importer = new Graph6Sparse6EventDrivenImporter();
    importer.addVertexCountConsumer(
        count -> {
          SizeLimit.check(1, count);
          vertices.set(count);
        });
    importer.addEdgeConsumer(
        edge -> {
          SizeLimit.check(edges.size() + 1L, vertices.get());
          long[] vector = new long[vertices.get()];
          vector[edge.getFirst()]++;
          vector[edge.getSecond()]++;
          edges.add(vector);
        });
    try {
      importer.importInput(new StringReader(code));
    } catch (ImportException | IndexOutOfBoundsException e) {
      return null;
    }
    boolean isWhole = code.startsWith(":") || endsWithItsMatrix(code, vertices.get());
    return isWhole ? edges.toArray(long[][]::new) : null;
  }

  /** Whether only zeros fill the last character of the matrix. JGraphT ignores what follows. */
  private static boolean endsWithItsMatrix(String code, int vertices) {
    int spareBits = 6 * (code.length() - (vertices < 63 ? 1 : 4)) - vertices * (vertices - 1) / 2;
    return spareBits < 6 && (code.charAt(code.length() - 1) - '?') % (1 << spareBits) == 0;
  }
}
