package egx.kernel.membership;

import com.carrotsearch.hppc.IntArrayList;
import egx.kernel.bits.Lanes;
import java.util.ArrayList;
import java.util.List;

/** Splits lanes into parts that no given row tells apart, so that work on a part is done once. */
public final class LanePartition {
  private final int[] partOfLane;
  private final IntArrayList firstLanes = new IntArrayList();
  private final List<Lanes> rows;

  /** The rows must lie within the lanes. Each bit of a row that lacks some lane costs a step. */
  public LanePartition(Block block, Lanes lanes, List<Lanes> rows) {
    this.rows = rows;
    partOfLane = new int[block.size];
    // For each provisional part, the latest one that was split off it.
    IntArrayList split = IntArrayList.from(0);
    for (Lanes row : rows) {
      if (lanes.isWithin(row)) {
        continue;
      }
      int older = split.size();
      row.forEach(
          lane -> {
            int part = partOfLane[lane];
            if (split.buffer[part] < older) {
              split.buffer[part] = split.size();
              split.add(0);
            }
            partOfLane[lane] = split.buffer[part];
          });
    }
    int[] numbers = new int[split.size()];
    lanes.forEach(
        lane -> {
          if (numbers[partOfLane[lane]] == 0) {
            firstLanes.add(lane);
            numbers[partOfLane[lane]] = firstLanes.size();
          }
          partOfLane[lane] = numbers[partOfLane[lane]] - 1;
        });
    block.budget.spend((long) rows.size() * (Lanes.width(block.size) + size()) / 4 + split.size());
  }

  public int size() {
    return firstLanes.size();
  }

  public int partOf(int lane) {
    return partOfLane[lane];
  }

  /** The first lane of each part. There must be some part. */
  public Lanes representatives() {
    return Lanes.where(partOfLane.length, lane -> firstLanes.get(partOfLane[lane]) == lane);
  }

  /** Takes an item for each row. Returns the items whose rows hold a part, or else lack it. */
  public <T> List<T> select(List<T> items, int part, boolean holding) {
    int lane = firstLanes.get(part);
    List<T> selected = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).contains(lane) == holding) {
        selected.add(items.get(i));
      }
    }
    return selected;
  }
}
