package egx.enumerate.varieties;

import egx.compute.bulk.Forest;
import egx.enumerate.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A node of a forest with its path. It is built when it is asked for. */
record Tree(int[] path, Supplier<Forest.Node> node) {
  /** Those of the children of a node. */
  static List<Tree> below(int[] path, Forest.Node parent) {
    List<Forest.Node> children = parent.children();
    List<Tree> trees = new ArrayList<>();
    for (int i = 0; i < children.size(); i++) {
      int index = i;
      trees.add(new Tree(Position.append(path, i), () -> children.get(index)));
    }
    return trees;
  }
}
