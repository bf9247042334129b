package egx.benchmarks;

import egx.engine.solver.Settings;
import egx.enumerate.pointsets.ClassWalk;
import egx.enumerate.pointsets.Representative;
import egx.enumerate.pointsets.SetSampler;
import egx.enumerate.pointsets.SubsetFamily;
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

  private SubsetFamily family = SubsetFamily.whole(1, 1);
  private List<Representative> classes = List.of();

  @Setup
  public void draw() {
    family =
        SubsetFamily.whole(
            Integer.parseInt(dAndAlpha.substring(0, 1)), Integer.parseInt(dAndAlpha.substring(2)));
    SetSampler sampler = new SetSampler(family, 1);
    classes =
        Stream.generate(sampler::next)
            .limit(20)
            .map(set -> Representative.of(family.ground(), set))
            .toList();
  }

  @Benchmark
  public void enumerate(Blackhole sink) {
    classes.forEach(found -> sink.consume(ClassWalk.blockAt(family, found).sets()));
  }

  @Benchmark
  public void solve(Blackhole sink) {
    for (Representative found : classes) {
      sink.consume(found.hull().solver(SETTINGS).solve(ClassWalk.blockAt(family, found).sets()));
    }
  }
}
