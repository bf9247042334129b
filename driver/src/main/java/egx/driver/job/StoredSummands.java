package egx.driver.job;

import egx.engine.solver.Summands;
import egx.results.table.Field;
import egx.results.table.SemigroupRow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A decomposition as a row holds it: four lists, with an entry for each summand. */
public final class StoredSummands {
  static final List<Field> FIELDS =
      List.of(
          new Field("summand_shift", "list<list<int64>>", true, "The shift h of each summand."),
          new Field(
              "summand_ideal",
              "list<list<list<int64>>>",
              true,
              "The generators of its ideal, as exponents of the vertices."),
          new Field(
              "summand_elements",
              "list<list<list<int64>>>",
              true,
              "The members of B_A that those stand for."),
          new Field(
              "summand_reg", "list<int64>", true, "The regularity of the ideal, plus deg h."));

  private StoredSummands() {}

  /** Maps each column of the view decompositions to the stored list that it unnests. */
  public static Map<String, String> lists() {
    Map<String, String> lists = new LinkedHashMap<>();
    FIELDS.forEach(field -> lists.put(field.name().replace("summand_", ""), field.name()));
    return lists;
  }

  static Map<String, Object> columns(Summands summands) {
    List<Summands.Part> parts = summands.parts();
    return Map.of(
        FIELDS.get(0).name(), parts.stream().map(Summands.Part::shift).toList(),
        FIELDS.get(1).name(), parts.stream().map(Summands.Part::ideal).toList(),
        FIELDS.get(2).name(), parts.stream().map(Summands.Part::elements).toList(),
        FIELDS.get(3).name(), parts.stream().map(Summands.Part::reg).toList());
  }

  /** Says how a row's decomposition is missing or wrong; empty if it is right, or not needed. */
  public static Optional<String> objection(Subject subject, SemigroupRow row, boolean everyField) {
    if (subject.parameters().decompositions() == null || row.isUnanswered("decomposition")) {
      return Optional.empty();
    }
    List<List<?>> lists = new ArrayList<>();
    for (Field field : FIELDS) {
      if (!(row.value(field.name()) instanceof List<?> list && list.size() == row.summands())) {
        return Optional.of(field.name() + " does not have an entry for each summand");
      }
      lists.add(list);
    }
    List<Summands.Part> parts =
        IntStream.range(0, lists.get(0).size()).mapToObj(i -> part(lists, i)).toList();
    return parts.stream().mapToLong(Summands.Part::reg).max().orElse(-1) != row.reg()
        ? Optional.of("the highest reg of its summands is not its reg")
        : new Summands(parts, everyField)
            .objection(
                subject.naming().generators(row), Recomputation.settings(subject, column -> false));
  }

  /** The casts are safe, since a table is read only if its columns have the types of its layout. */
  @SuppressWarnings("unchecked")
  private static Summands.Part part(List<List<?>> lists, int place) {
    return new Summands.Part(
        (List<Long>) lists.get(0).get(place),
        (List<List<Long>>) lists.get(1).get(place),
        (List<List<Long>>) lists.get(2).get(place),
        (Long) lists.get(3).get(place));
  }
}
