package egx.driver.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import egx.driver.run.Assignment;
import egx.driver.subject.Batch;
import egx.driver.subject.Sample;
import egx.driver.sweep.SweepJob;
import egx.results.UnitResult;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.serializer.KryoRegistrator;
import org.jspecify.annotations.Nullable;

/** Registers with Kryo all that travels between the driver and the executors. */
public final class Registrator implements KryoRegistrator {
  /** With the records that they hold. */
  private static final List<Class<?>> RECORDS =
      List.of(
          Assignment.class,
          UnitResult.class,
          SweepJob.Range.class,
          Sample.Numbers.class,
          Batch.Lines.class);

  private static final int OTHER = 0;
  private static final int LIST = 1;
  private static final int MAP = 2;

  @Override
  public void registerClasses(Kryo kryo) {
    kryo.register(BigInteger.class);
    kryo.register(byte[].class);
    kryo.register(int[].class);
    kryo.register(long[].class);
    kryo.register(long[][].class);
    RECORDS.forEach(type -> register(kryo, type));
  }

  private static void register(Kryo kryo, Type type) {
    if (type instanceof ParameterizedType generic) {
      Arrays.stream(generic.getActualTypeArguments()).forEach(argument -> register(kryo, argument));
    } else if (type instanceof Class<?> record && record.isRecord()) {
      kryo.register(record, new RecordSerializer(record));
      Arrays.stream(record.getRecordComponents())
          .forEach(component -> register(kryo, component.getGenericType()));
    }
  }

  /** Lists and maps go by their elements, since their classes are the JDK's own business. */
  private static void write(Kryo kryo, Output output, @Nullable Object value) {
    if (value instanceof List<?> list) {
      output.writeByte(LIST);
      output.writeVarInt(list.size(), true);
      list.forEach(element -> write(kryo, output, element));
    } else if (value instanceof Map<?, ?> map) {
      output.writeByte(MAP);
      output.writeVarInt(map.size(), true);
      map.forEach(
          (key, element) -> {
            output.writeString((String) key);
            write(kryo, output, element);
          });
    } else {
      output.writeByte(OTHER);
      kryo.writeClassAndObject(output, value);
    }
  }

  private static Object read(Kryo kryo, Input input) {
    int shape = input.readByte();
    if (shape == OTHER) {
      return kryo.readClassAndObject(input);
    }
    IntStream elements = IntStream.range(0, input.readVarInt(true));
    if (shape == LIST) {
      return elements.mapToObj(i -> read(kryo, input)).toList();
    }
    Map<String, Object> map = new LinkedHashMap<>();
    elements.forEach(i -> map.put(input.readString(), read(kryo, input)));
    return map;
  }

  /**
   * Kryo 4 sets fields one by one, which a record forbids; this calls the canonical constructor.
   */
  private static final class RecordSerializer extends Serializer<Object> {
    private final RecordComponent[] components;
    private final Constructor<?> constructor;

    RecordSerializer(Class<?> type) {
      components = type.getRecordComponents();
      try {
        constructor =
            type.getDeclaredConstructor(
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      } catch (NoSuchMethodException e) {
        throw new KryoException(e);
      }
      constructor.setAccessible(true);
      Arrays.stream(components).forEach(component -> component.getAccessor().setAccessible(true));
    }

    @Override
    public void write(Kryo kryo, Output output, Object record) {
      try {
        for (RecordComponent component : components) {
          Registrator.write(kryo, output, component.getAccessor().invoke(record));
        }
      } catch (ReflectiveOperationException e) {
        throw new KryoException(e);
      }
    }

    @Override
    public Object read(Kryo kryo, Input input, Class<Object> type) {
      Object[] values = new Object[components.length];
      Arrays.setAll(values, i -> Registrator.read(kryo, input));
      try {
        return constructor.newInstance(values);
      } catch (ReflectiveOperationException e) {
        throw new KryoException(e);
      }
    }
  }
}
