package egx.enumerate.core;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A weighted sample of a family's hulls, with their estimated seconds on one core. It gives the
 * plan and the forecast of a family that is ordered {@link Position#BY_NUMBER}. A hull that costs
 * more than a unit is halved, one binary digit at a time.
 */
public final class HullCostSample {
  private static final double UNIT_COST = 3;
  private static final double LEAST_UNIT_COST = 0.05;
  private static final double PROBE_COST = 0.5;

  /** Says how the cost of some sets is divided when they are halved. */
  public interface Split {
    /**
     * The share of the cost that falls on the sets without the next point, among the sets that have
     * {@code chosen} of the hull's first {@code digits} points.
     */
    double without(int chosen, int digits);
  }

  /**
   * A hull of the sample.
   *
   * @param free the number of its points other than the vertices
   * @param weight the number of hulls that it stands for
   */
  public record Drawn(int[] hullKey, int free, Split split, double cost, double weight) {
    double total() {
      return cost * weight;
    }

    private Part whole() {
      return new Part(this, new Position(hullKey, new int[0]), Position.after(hullKey), 0, cost);
    }
  }

  /** The sets of a hull whose numbers agree in their highest {@code digits}. */
  private record Part(Drawn hull, Position start, Position end, int digits, double cost) {
    boolean costsMoreThan(double most) {
      return cost > most && digits < hull.free;
    }

    /** The sets without the next point, and those with it. */
    List<Part> halves() {
      Position middle = new Position(hull.hullKey, Position.append(start.others(), digits));
      double without = hull.split.without(start.others().length, digits);
      return List.of(
          new Part(hull, start, middle, digits + 1, cost * without),
          new Part(hull, middle, end, digits + 1, cost * (1 - without)));
    }

    /** Cuts this into parts of at most the given cost, in order. */
    Stream<Part> cut(double most) {
      return costsMoreThan(most)
          ? halves().stream().flatMap(half -> half.cut(most))
          : Stream.of(this);
    }

    /** Draws a part of at most this cost, with a chance in proportion to its cost. */
    Part draw(double most, Random random) {
      if (!costsMoreThan(most)) {
        return this;
      }
      List<Part> halves = halves();
      return halves.get(random.nextDouble() * cost < halves.get(0).cost ? 0 : 1).draw(most, random);
    }
  }

  private final List<Drawn> hulls;

  public HullCostSample(Collection<Drawn> hulls) {
    this.hulls = hulls.stream().sorted((a, b) -> Arrays.compare(a.hullKey, b.hullKey)).toList();
  }

  public double totalSeconds() {
    return hulls.stream().mapToDouble(Drawn::total).sum();
  }

  /**
   * Plans a family: a pilot sample gives the number of units, and the cuts too unless they need a
   * larger sample.
   *
   * @param sampler draws a sample of about the given size, from a fixed seed
   */
  public static List<Position> plan(IntFunction<HullCostSample> sampler, int pilot, int perUnit) {
    HullCostSample first = sampler.apply(pilot);
    double seconds = first.totalSeconds();
    int units = Quantiles.unitCount(seconds / UNIT_COST, seconds / LEAST_UNIT_COST);
    int size = Quantiles.sampleCount(units, perUnit);
    return (size <= pilot ? first : sampler.apply(size)).cuts(units);
  }

  private List<Position> cuts(int units) {
    double share = totalSeconds() / units;
    List<Quantiles.Sample> samples =
        hulls.stream()
            .flatMap(hull -> hull.whole().cut(share))
            .map(part -> new Quantiles.Sample(part.start, part.cost * part.hull.weight))
            .toList();
    return units == 1 ? List.of() : Quantiles.cuts(samples, units);
  }

  /** Endless rounds of one probe, drawn in proportion to cost and spread by the golden ratio. */
  public Iterator<List<Enumeration.Probe>> probes(Enumeration family) {
    List<Drawn> sorted = hulls.stream().sorted(Comparator.comparingDouble(Drawn::cost)).toList();
    double[] upTo = sorted.stream().mapToDouble(Drawn::total).toArray();
    for (int i = 1; i < upTo.length; i++) {
      upTo[i] += upTo[i - 1];
    }
    double total = upTo[upTo.length - 1];
    double most = Math.max(PROBE_COST, Math.min(UNIT_COST, total / 1000));
    Random random = new Random(0);
    return IntStream.iterate(1, i -> i + 1)
        .map(i -> Arrays.binarySearch(upTo, i * 0.6180339887498949 % 1 * total))
        .mapToObj(place -> sorted.get(place < 0 ? -place - 1 : place).whole().draw(most, random))
        .map(part -> List.of(probe(family, part, total / part.cost)))
        .iterator();
  }

  private static Enumeration.Probe probe(Enumeration family, Part part, double weight) {
    return (settings, sink) -> {
      family.run(new Span(part.start, part.end), settings, 0, sink);
      return weight;
    };
  }
}
