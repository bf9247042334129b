package egx.driver.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import egx.driver.io.Console;
import egx.driver.io.Progress;
import egx.driver.run.Assignment;
import egx.driver.run.SweepJob;
import egx.enumerate.classes.Family;
import egx.results.Parameters;
import egx.results.Plan;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.junit.jupiter.api.Test;
import scala.reflect.ClassTag;

class SparkTest {
  @Test
  void localModeIsOnLoopbackWithoutAnInterfaceAndKryoRequiresRegistration() {
    try (Spark spark = new Spark(null, false)) {
      SparkConf settings = spark.context().getConf();
      assertThat(settings.get("spark.driver.bindAddress")).isEqualTo("127.0.0.1");
      assertThat(spark.context().sc().uiWebUrl().isEmpty()).isTrue();
      assertThat(settings.get("spark.serializer")).isEqualTo(KryoSerializer.class.getName());

      SerializerInstance kryo = new KryoSerializer(settings).newInstance();
      ClassTag<Object> any = ClassTag.Any();
      Parameters parameters =
          new Parameters(
              SweepJob.describe(Family.whole(3, 5)),
              null,
              null,
              null,
              2,
              true,
              4L,
              false,
              1000,
              1,
              3);
      SweepJob job = new SweepJob(parameters);
      Assignment assignment = Assignment.of(job, job.plan(), 4);
      assertThat(kryo.<Object>deserialize(kryo.serialize(assignment, any), any))
          .isEqualTo(assignment);
      assertThatThrownBy(() -> kryo.serialize(new Plan(1, List.of(), 0), any))
          .hasMessageContaining("not registered");
    }
  }

  @Test
  void progressIsABarOnATerminalAndSparseLinesElsewhere() {
    assertThat(progress(true))
        .contains("\r[############------------] 50%, 500/1000 units, 7/s, 8 min left")
        .endsWith("\r\033[K");
    assertThat(progress(false))
        .doesNotContain("\r")
        .contains("egx: 1%, 15/1000 units, 7/s, 16 min left")
        .hasLineCount(7);
  }

  private static String progress(boolean terminal) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    AtomicLong clock = new AtomicLong();
    try (Progress progress =
        new Progress(
            new Console(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, terminal),
            "units",
            0,
            1000,
            clock::get)) {
      for (int second = 0; second < 1000; second++) {
        clock.addAndGet(1_000_000_000);
        progress.add(7);
        progress.show();
      }
    }
    return err.toString(UTF_8);
  }
}
