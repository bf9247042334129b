package egx.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Bounds reg by that of an initial ideal (Theorem 19.8). Any term order is good for the proof. */
record InitialIdeals(Hull hull, long subset) {
  /** After so many term orders the variety counts as unproved. */
  private static final int ATTEMPTS = 1000;

  /** Returns true only if reg is at most the bound, over every field. */
  boolean prove(int bound) {
    // The first order is quick: it has large faces, and prefers the points near their vertex.
    List<Long> facets = new ArrayList<>(Arrays.stream(hull.facets).boxed().toList());
    facets.sort(Comparator.comparingInt(facet -> -Long.bitCount(facet & subset)));
    long[] row = hull.set.projection()[Long.numberOfTrailingZeros(hull.flag(facets)[0])];
    List<Integer> points = new ArrayList<>(Arrays.stream(Vectors.members(subset)).boxed().toList());
    points.sort(Comparator.comparingLong(p -> row[p]));
    Random random = new Random(0);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      if (isRegular(leads(hull.flag(facets), points), bound)) {
        return true;
      }
      Collections.shuffle(facets, random);
      Collections.shuffle(points, random);
      if (attempt % 2 == 0) { // Vertices first mostly gives the best bound.
        points.sort(Comparator.comparing(p -> !Vectors.contains(hull.vertices, p)));
      }
    }
    return false;
  }

  /** Returns the initial ideal for the first point on each face of a flag, and then the others. */
  List<Monomial> leads(long[] flag, List<Integer> points) {
    int[] order = new int[points.size()];
    long[] faces = new long[flag.length]; // The flag again, with the points numbered in that order.
    int next = flag.length;
    for (int p : points) {
      int k = 0;
      while (!Vectors.contains(flag[k], p)) {
        k++;
      }
      int variable = Vectors.contains(faces[k], k) ? next++ : k;
      order[variable] = p;
      for (int i = k; i < flag.length; i++) {
        faces[i] |= 1L << variable;
      }
    }
    return GroebnerBasis.of(hull.set.relationsOf(order), faces);
  }

  /** Returns true only if the quotient by these minimal generators has reg at most the bound. */
  private static boolean isRegular(List<Monomial> ideal, long bound) {
    for (int k = 0; k < ideal.size(); k++) {
      long rest = bound - (ideal.get(k).degree() - 1);
      if (rest < 0 || !isRegular(ideal.get(k).colon(ideal.subList(0, k), origin -> {}), rest)) {
        return false;
      }
    }
    return bound >= 0; // The zero ideal has reg 0.
  }
}
