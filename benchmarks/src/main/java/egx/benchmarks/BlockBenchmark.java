package egx.benchmarks;

import egx.compute.bulk.Settings;
import egx.enumerate.classes.ClassUnit;
import egx.enumerate.classes.Family;
import egx.enumerate.classes.Points;
import egx.enumerate.classes.Representative;
import egx.enumerate.classes.Sampler;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Enumerating, and enumerating and solving, the blocks at twenty seeded classes of a family. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class BlockBenchmark {
  private static final Settings SETTINGS = new Settings(0, List.of(), null);

  @Param({"3,6", "4,4", "5,3", "7,2"})
  public String dAndAlpha = "";

  private Family family = Family.whole(1, 1);
  private List<Representative> classes = List.of();

  @Setup
  public void draw() {
    family =
        Family.whole(
            Integer.parseInt(dAndAlpha.substring(0, 1)), Integer.parseInt(dAndAlpha.substring(2)));
    Sampler sampler = new Sampler(family, 1);
    classes = Stream.generate(sampler::next).limit(20).map(family.classes()::classOf).toList();
  }

  @Benchmark
  public void enumerate(Blackhole sink) {
    classes.forEach(
        found -> ClassUnit.blockAt(family, found, (hull, block) -> sink.consume(block.sets())));
  }

  @Benchmark
  public void solve(Blackhole sink) {
    Points points = family.classes().points();
    for (Representative found : classes) {
      ClassUnit.blockAt(
          family,
          found,
          (hull, block) -> sink.consume(hull.solver(points, SETTINGS).solve(block.sets())));
    }
  }
}
