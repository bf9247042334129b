package egx.driver.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import egx.driver.input.Entry;
import egx.driver.run.Assignment;
import egx.driver.run.BatchJob;
import egx.driver.run.PrunedJob;
import egx.driver.run.SampleJob;
import egx.driver.run.SweepJob;
import egx.driver.run.VarietyJob;
import egx.enumerate.Position;
import egx.enumerate.classes.Family;
import egx.enumerate.classes.PrunedUnit;
import egx.enumerate.classes.WorkUnit;
import egx.enumerate.varieties.Varieties;
import egx.enumerate.varieties.VarietyUnit;
import egx.results.Imbalance;
import egx.results.Parameters;
import egx.results.PolytopeCount;
import egx.results.Pruning;
import egx.results.Totals;
import egx.results.UnitRecord;
import egx.results.UnitResult;
import egx.results.store.Checksum;
import egx.results.table.AuditRow;
import egx.results.table.IntervalRow;
import egx.results.table.SemigroupRow;
import egx.results.table.SummaryKey;
import egx.results.table.SummaryRow;
import egx.results.table.UndecidedRow;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.serializer.KryoRegistrator;

/** Registers with Kryo all that travels between the driver and the executors. */
public final class Registrator implements KryoRegistrator {
  private static final List<Class<?>> RECORDS =
      List.of(
          Assignment.class,
          Parameters.class,
          Parameters.Sweep.class,
          Parameters.ByDegree.class,
          Parameters.Sample.class,
          Parameters.Batch.class,
          SweepJob.Range.class,
          WorkUnit.class,
          PrunedJob.Range.class,
          PrunedUnit.class,
          VarietyJob.Range.class,
          VarietyUnit.class,
          Varieties.class,
          PolytopeCount.class,
          Imbalance.class,
          Pruning.class,
          IntervalRow.class,
          Family.class,
          Position.class,
          SampleJob.Draws.class,
          BatchJob.Lines.class,
          Entry.class,
          UnitResult.class,
          UnitResult.SmallPart.class,
          UnitRecord.class,
          Checksum.class,
          Totals.class,
          SummaryRow.class,
          SummaryKey.class,
          UndecidedRow.class,
          AuditRow.class,
          SemigroupRow.class,
          SemigroupRow.Properties.class);

  @Override
  public void registerClasses(Kryo kryo) {
    kryo.register(BigInteger.class);
    kryo.register(byte[].class);
    kryo.register(int[].class);
    kryo.register(long[].class);
    kryo.register(long[][].class);
    RECORDS.forEach(type -> register(kryo, type));
  }

  private static void register(Kryo kryo, Class<?> record) {
    kryo.register(record, new RecordSerializer(record));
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
          Object value = component.getAccessor().invoke(record);
          if (component.getType() == List.class) {
            output.writeBoolean(value != null);
          }
          if (value instanceof List<?> list) {
            output.writeVarInt(list.size(), true);
            list.forEach(element -> kryo.writeClassAndObject(output, element));
          } else {
            kryo.writeClassAndObject(output, value);
          }
        }
      } catch (ReflectiveOperationException e) {
        throw new KryoException(e);
      }
    }

    @Override
    public Object read(Kryo kryo, Input input, Class<Object> type) {
      Object[] values = new Object[components.length];
      for (int i = 0; i < values.length; i++) {
        values[i] =
            components[i].getType() == List.class && input.readBoolean()
                ? IntStream.range(0, input.readVarInt(true))
                    .mapToObj(k -> kryo.readClassAndObject(input))
                    .toList()
                : kryo.readClassAndObject(input);
      }
      try {
        return constructor.newInstance(values);
      } catch (ReflectiveOperationException e) {
        throw new KryoException(e);
      }
    }
  }
}
