package egx.driver.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import egx.driver.input.format.Ambiguity;
import egx.driver.input.format.JsonFormat;
import egx.driver.io.JsonText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.arrow.vector.ipc.ReadChannel;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/**
 * Gives the tensors of Arrow their shape back. Parquet holds a tensor as a flat list, and only
 * Arrow's schema in the footer has the shape.
 */
final class ArrowTensors {
  private static final Pattern SHAPE = Pattern.compile("(?:^|\"shape\":\\s*+)\\[([\\d, ]*+)]");

  /** The description in JSON of each tensor column that egx reads, by the column's name. */
  private final Map<String, String> columns = new HashMap<>();

  ArrowTensors(Map<String, String> footer) throws IOException {
    byte[] schema = Base64.getDecoder().decode(footer.getOrDefault("ARROW:schema", ""));
    // A schema without tensors stays unread: it may have types that Spark's Arrow does not know.
    if (new String(schema, ISO_8859_1).contains("tensor")) {
      ReadChannel channel = new ReadChannel(Channels.newChannel(new ByteArrayInputStream(schema)));
      for (Field field : MessageSerializer.deserializeSchema(channel).getFields()) {
        Map<String, String> about = field.getMetadata();
        if (about.getOrDefault("ARROW:extension:name", "").contains("tensor")
            && JsonFormat.isSemigroupKey(field.getName())) {
          columns.put(field.getName(), about.getOrDefault("ARROW:extension:metadata", ""));
        }
      }
    }
  }

  /** The list of rows for a cell that holds a matrix. Any other cell stays as it is. */
  @Nullable Object shaped(String column, @Nullable Object cell) {
    String about = columns.get(column);
    if (about == null) {
      return cell;
    }
    // A tensor of variable shape has its own shape in each cell.
    Object data = cell instanceof Map<?, ?> tensor ? tensor.get("data") : cell;
    Matcher size = SHAPE.matcher(cell instanceof Map ? JsonText.toJson(cell) : about);
    long[] shape = Ambiguity.integersIn(size.find() ? size.group(1) : "");
    if (!(data instanceof List<?> flat)
        || shape.length != 2
        || Math.max(shape[0], shape[1]) > flat.size()
        || shape[0] * shape[1] != flat.size()) {
      // A vector may be a curve. Other shapes are refused, as lists that are nested too deeply.
      return shape.length == 1 || data == null ? data : List.of(List.of(data), List.of(data));
    }
    boolean byColumns = about.matches(".*\"permutation\":\\s*+\\[\\s*+1.*");
    int count = (int) shape[byColumns ? 1 : 0];
    int length = (int) shape[byColumns ? 0 : 1];
    List<List<?>> rows = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      int first = byColumns ? row : row * length;
      int step = byColumns ? count : 1;
      rows.add(IntStream.range(0, length).mapToObj(i -> flat.get(first + i * step)).toList());
    }
    return rows;
  }
}
