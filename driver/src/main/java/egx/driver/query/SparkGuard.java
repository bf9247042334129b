package egx.driver.query;

import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.analysis.UnresolvedFunction;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.apache.spark.sql.catalyst.plans.logical.ScriptTransformation;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;
import scala.Product;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Keeps a user's Spark SQL from running code: by reflection, by a script, or by a reader's option.
 */
final class SparkGuard {
  private static final List<String> REFLECTION = List.of("reflect", "try_reflect", "java_method");

  private SparkGuard() {}

  /** The functions leave the session, so that no computed name can reach them either. */
  static void restrict(SparkSession session) {
    for (String name : REFLECTION) {
      session.sessionState().functionRegistry().dropFunction(new FunctionIdentifier(name));
    }
  }

  /** Refuses anything but one query without those, before Spark has evaluated any of it. */
  static void admit(SparkSession session, String sql) throws ParseException {
    visit(session.sessionState().sqlParser().parseQuery(sql));
  }

  /** Plans and expressions are case classes, so their fields hold every subquery and definition. */
  private static void visit(@Nullable Object node) {
    if (node instanceof ScriptTransformation) {
      throw BadQuery.refused("TRANSFORM");
    }
    if (node instanceof CaseInsensitiveStringMap options && !options.isEmpty()) {
      throw BadQuery.refused("WITH (options)");
    }
    if (node instanceof UnresolvedFunction function
        && REFLECTION.contains(function.nameParts().last().toLowerCase(Locale.ROOT))) {
      throw BadQuery.refused(function.nameParts().last());
    }
    if (node instanceof scala.collection.Iterable<?> items) {
      CollectionConverters.asJava(items).forEach(SparkGuard::visit);
    } else if (node instanceof Product fields) {
      CollectionConverters.asJava(fields.productIterator()).forEachRemaining(SparkGuard::visit);
    }
  }
}
