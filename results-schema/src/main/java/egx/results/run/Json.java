package egx.results.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import egx.results.store.Store;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The JSON of a run's files, and of what goes to and from executors: records with snake_case keys,
 * and no key for a null.
 */
public final class Json {
  static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
                  .build())
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .defaultPropertyInclusion(JsonInclude.Value.ALL_NON_NULL)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.USE_LONG_FOR_INTS)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .addModule(new SimpleModule().addDeserializer(JsonNode.class, new ExactTrees()))
          .build();

  private Json() {}

  /** Reads each integer of a tree as a BigInteger, since a number of sets can exceed a long. */
  private static final class ExactTrees extends JsonDeserializer<JsonNode> {
    private final ObjectMapper exact =
        new ObjectMapper().enable(DeserializationFeature.USE_BIG_INTEGER_FOR_INTS);

    @Override
    public JsonNode deserialize(JsonParser parser, DeserializationContext unused)
        throws IOException {
      return exact.readTree(parser);
    }
  }

  public static byte[] compact(Object value) throws IOException {
    return MAPPER.writeValueAsBytes(value);
  }

  /** Reads what {@link #compact} has written. The text null gives null. */
  public static <T> T parse(byte[] json, Class<T> type) throws IOException {
    return MAPPER.readValue(json, type);
  }

  /** The components of a record by name, with each integer a Long. */
  static Map<String, Object> values(Object record) {
    return MAPPER.convertValue(record, new TypeReference<LinkedHashMap<String, Object>>() {});
  }

  /** Converts parameters to a record. Refuses an unknown one, which may change what a run means. */
  static <T> T exactly(Object parameters, Class<T> type) {
    try {
      return MAPPER
          .readerFor(type)
          .with(
              DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .readValue(MAPPER.<JsonNode>valueToTree(parameters));
    } catch (UnrecognizedPropertyException e) {
      throw RunException.unknown("parameter", e.getPropertyName());
    } catch (IOException e) {
      throw new RunException("its parameters are damaged");
    }
  }

  static <T> T read(Store store, String name, Class<T> type) throws IOException {
    try {
      T value = parse(store.read(name), type);
      return Optional.ofNullable(value).orElseThrow(() -> new DamagedFileException(store, name));
    } catch (JsonProcessingException e) {
      throw new DamagedFileException(store, name);
    }
  }

  /** A file that could be read but does not hold what it should. */
  static final class DamagedFileException extends IOException {
    private static final long serialVersionUID = 1L;

    DamagedFileException(Store store, String name) {
      super(store.locate(name) + " is damaged, or was not written by egx");
    }
  }
}
