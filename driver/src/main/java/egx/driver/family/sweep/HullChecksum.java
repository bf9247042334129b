package egx.driver.family.sweep;

import egx.driver.io.JsonText;
import egx.driver.io.Text;
import egx.enumerate.core.ProgressListener;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * The number of some polytopes, and their checksum. Each polytope adds the first eight bytes of the
 * SHA-256 of its label, modulo 2^64. So the checksum depends on neither the order of the list nor
 * the way in which it was found.
 */
public record HullChecksum(long polytopes, long sum) {
  /** The checksum of each volume up to a limit. A family that has no volumes has only the key 0. */
  static SortedMap<Long, HullChecksum> of(Sweep sweep, int maxVolume, ProgressListener progress) {
    SortedMap<Long, HullChecksum> sums = Collections.synchronizedSortedMap(new TreeMap<>());
    ObjLongConsumer<String> add =
        (label, volume) -> {
          long hash = ByteBuffer.wrap(DigestUtils.sha256(label)).getLong();
          sums.merge(volume, new HullChecksum(1, hash), HullChecksum::plus);
        };
    sweep.enumeration().listHulls(maxVolume, progress, add);
    return sums;
  }

  /** What egx count prints with --checksum. It refuses a family that is too large to sweep. */
  public static Sweep.FamilySize describe(Sweep sweep, ProgressListener progress) {
    sweep.requireFeasible(false, progress);
    SortedMap<Long, HullChecksum> all = of(sweep, Integer.MAX_VALUE, progress);
    HullChecksum total = all.values().stream().reduce(new HullChecksum(0, 0), HullChecksum::plus);
    Map<String, String> lines = new LinkedHashMap<>();
    List<Object> degrees = new ArrayList<>();
    for (Map.Entry<Long, HullChecksum> own : all.tailMap(1L).entrySet()) {
      lines.put("degree " + own.getKey(), own.getValue().toString());
      degrees.add(own.getValue().json("degree", own.getKey()));
    }
    lines.put("in all", total.toString());
    return new Sweep.FamilySize(total.json("by_degree", degrees), lines);
  }

  private Map<String, @Nullable Object> json(String key, Object value) {
    String checksum = HexFormat.of().toHexDigits(sum);
    return JsonText.object(key, value, "polytopes", polytopes, "checksum", checksum);
  }

  HullChecksum plus(HullChecksum other) {
    return new HullChecksum(polytopes + other.polytopes, sum + other.sum);
  }

  @Override
  public String toString() {
    return Text.count(polytopes, "polytope") + ", checksum " + HexFormat.of().toHexDigits(sum);
  }
}
