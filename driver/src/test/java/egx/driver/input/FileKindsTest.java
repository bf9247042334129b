package egx.driver.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import egx.driver.Cli;
import egx.driver.input.format.Orientation;
import egx.results.store.LocalStore;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes of a file: compression, encodings and Parquet's tensors. */
class FileKindsTest {
  private static final String QUARTIC = "[[4,0],[3,1],[1,3],[0,4]]";

  private static String text(byte[] bytes, String name) throws IOException {
    return InputSource.readText(new ByteArrayInputStream(bytes), name);
  }

  /** The text is longer than one block of Hadoop, and the file is two part files joined. */
  @ParameterizedTest
  @ValueSource(strings = {"deflate", "snappy", "lz4", "bzip2", "gzip"})
  void aFileOfHadoopIsReadToItsEndOrRefused(String kind) throws IOException {
    CompressionCodec codec =
        new CompressionCodecFactory(new Configuration(false)).getCodecByName(kind);
    String half = (QUARTIC + "\n").repeat(12_000);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int part = 0; part < 2; part++) {
      try (OutputStream out = codec.createOutputStream(bytes)) {
        out.write(half.getBytes(UTF_8));
      }
    }
    String name = "part-00000" + codec.getDefaultExtension();
    assertThat(text(bytes.toByteArray(), name)).isEqualTo(half + half);
    assertThatThrownBy(() -> text(Arrays.copyOf(bytes.toByteArray(), bytes.size() - 12), name))
        .hasMessageContaining(name + " cannot be unpacked");
  }

  @Test
  void bytesThatAreNotUtf8AreRefusedWhereTheyWouldChangeAnEntry() throws IOException {
    String table = text(("name,generators\nBöhm,\"" + QUARTIC + "\"").getBytes(ISO_8859_1), "");
    assertThat(new InputReader("", Orientation.BY_FORMAT, false, null).read(table).get(0).problem())
        .startsWith("line 2: ")
        .endsWith("save it as UTF-8");
  }

  /** A stored batch is known by a checksum of this text. */
  @Test
  void theChecksumCoversTheByteOrderMarkOfUtf8() throws IOException {
    String written = "\uFEFF" + QUARTIC + "\r\n";
    StringBuilder seen = new StringBuilder();
    new InputReader("", Orientation.BY_FORMAT, false, null)
        .split(new ByteArrayInputStream(written.getBytes(UTF_8)), null, seen::append, part -> {});
    assertThat(seen).hasToString(written);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tensor", "tensor-permuted", "tensor-variable"})
  void aTensorOfArrowKeepsItsShape(String name) throws IOException {
    Path file = Cli.ROOT.resolve("driver/src/test/resources/input/" + name + ".parquet");
    InputReader reader = new InputReader(name, Orientation.BY_FORMAT, false, null);
    List<String> read = new ArrayList<>();
    reader.split(
        new ByteArrayInputStream(Files.readAllBytes(file)),
        new LocalStore(file),
        text -> {},
        part -> read.add(reader.finish(part).text()));
    assertThat(read).containsExactly(QUARTIC, "[[3,0],[2,1],[1,2],[0,3]]");
  }

  @Test
  void aTensorGetsNoMoreRowsThanItHasEntries() throws IOException {
    Map<String, String> about = Map.of("ARROW:extension:name", "arrow.variable_shape_tensor");
    FieldType type = new FieldType(true, ArrowType.Struct.INSTANCE, null, about);
    Schema schema = new Schema(List.of(new Field("generators", type, List.of())));
    String footer = Base64.getEncoder().encodeToString(schema.serializeAsMessage());
    Object cell = Map.of("data", List.of(), "shape", List.of(2_000_000_000, 0));
    assertThat(new ArrowTensors(Map.of("ARROW:schema", footer)).shaped("generators", cell))
        .hasToString("[[[]], [[]]]");
  }
}
