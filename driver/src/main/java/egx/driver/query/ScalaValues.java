package egx.driver.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads Scala's values by the few methods that are the same in Scala 2.12 and 2.13. A method with a
 * Seq in its signature is not.
 */
final class ScalaValues {
  private ScalaValues() {}

  /** Those of a collection, or the fields of a case class; none for anything else. */
  static List<@Nullable Object> elements(@Nullable Object value) {
    List<@Nullable Object> all = new ArrayList<>();
    scala.collection.Iterator<?> each =
        value instanceof scala.collection.Iterable<?> items
            ? items.iterator()
            : value instanceof scala.Product fields ? fields.productIterator() : null;
    while (each != null && each.hasNext()) {
      all.add(each.next());
    }
    return all;
  }

  /** The elements of the Seq that a method gives. */
  static List<@Nullable Object> call(Object target, String method) {
    try {
      return elements(target.getClass().getMethod(method).invoke(target));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "this Spark has no " + method + " in " + target.getClass().getName(), e);
    }
  }
}
