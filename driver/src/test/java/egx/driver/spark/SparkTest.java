package egx.driver.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import egx.driver.run.Assignment;
import egx.driver.run.Job;
import egx.driver.run.Subject;
import egx.driver.subject.Subjects;
import egx.driver.subject.classes.ClassSweep;
import egx.enumerate.Meter;
import egx.enumerate.classes.Family;
import egx.results.Parameters;
import egx.results.Plan;
import java.util.List;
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
      Subject sweep =
          Subjects.of(
              new Parameters(
                  ClassSweep.spec(Family.whole(3, 5)), 2, List.of("depth"), 4L, false, 1000, 1, 3));
      Job job = sweep.job().orElseThrow();
      Assignment assignment =
          new Assignment(
              sweep.parameters(), sweep.layout(), 4, 48, job.task(job.plan(Meter.NONE), 4));
      assertThat(kryo.<Object>deserialize(kryo.serialize(assignment, any), any))
          .isEqualTo(assignment);
      assertThatThrownBy(() -> kryo.serialize(new Plan(1, List.of(), 0), any))
          .hasMessageContaining("not registered");
    }
  }
}
