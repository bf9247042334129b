package egx.driver.query;

import egx.driver.io.UsageException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.analysis.FunctionRegistry;
import org.apache.spark.sql.catalyst.analysis.PlanWithUnresolvedIdentifier;
import org.apache.spark.sql.catalyst.analysis.UnresolvedFunction;
import org.apache.spark.sql.catalyst.analysis.UnresolvedRelation;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.ScriptTransformation;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;
import scala.Product;
import scala.jdk.javaapi.CollectionConverters;

/** Lets through one query of Spark SQL that is made of listed clauses, functions and formats. */
final class SparkGuard {
  /** The nodes of a parsed query. IDENTIFIER is not among them, as it hides what it stands for. */
  private static final Pattern CLAUSES =
      Pattern.compile(
          "Project|Filter|Aggregate|(Lateral)?Join|Sort|(Global|Local)Limit|Offset|Distinct|Union"
              + "|Except|Intersect|Sample|Generate|Pivot|Unpivot|SubqueryAlias|(OneRow|Local)Relation"
              + "|RepartitionByExpression|WithWindowDefinition|PipeOperator|ResolvedInlineTable"
              + "|Unresolved(With|Having|Hint|Relation|InlineTable|SubqueryColumnAliases"
              + "|TableValuedFunction|TVFAliases)");

  /** Spark's groups of functions that only compute. */
  private static final Pattern GROUPS =
      Pattern.compile(
          "(agg|array|bitwise|collection|conditional|conversion|csv|datetime|generator|hash|json"
              + "|lambda|map|math|predicate|st|string|struct|url|variant|window|xml)_funcs");

  /** Those of other groups that do. */
  private static final Pattern FUNCTIONS =
      Pattern.compile(
          "(aes|try_aes|approx|bitmap|current|hll|input_file|kll|theta)_\\w+|assert_true|raise_error"
              + "|monotonically_increasing_id|spark_partition_id|(session_)?user|typeof|uuid|version");

  /** What may stand before the name of a table. Spark would take any other word for a class. */
  private static final Set<String> FORMATS =
      Set.of("parquet", "csv", "json", "orc", "text", "xml", "binaryfile");

  private final SparkSession session;
  private final Set<String> dropped = new HashSet<>();

  /** The other functions leave the session, so that no computed name can reach them either. */
  SparkGuard(SparkSession session) {
    this.session = session;
    FunctionRegistry functions = session.sessionState().functionRegistry();
    for (FunctionIdentifier name : CollectionConverters.asJava(functions.listFunction())) {
      if (!GROUPS.matcher(String.valueOf(functions.lookupFunction(name).get().getGroup())).matches()
          && !FUNCTIONS.matcher(name.funcName()).matches()) {
        functions.dropFunction(name);
        dropped.add(name.funcName());
      }
    }
  }

  /** Refuses anything else, before Spark has evaluated any of it. */
  void admit(String sql) throws ParseException {
    visit(session.sessionState().sqlParser().parsePlan(sql));
  }

  /** Plans and expressions are case classes, so their fields hold every subquery and definition. */
  private void visit(@Nullable Object node) {
    if (node instanceof LogicalPlan plan && !CLAUSES.matcher(plan.nodeName()).matches()) {
      throw plan instanceof ScriptTransformation
          ? BadQuery.refused("TRANSFORM")
          : plan instanceof PlanWithUnresolvedIdentifier
              ? BadQuery.refused("IDENTIFIER")
              : new UsageException(BadQuery.ONLY_QUERIES);
    }
    if (node instanceof UnresolvedRelation table
        && table.multipartIdentifier().size() > 1
        && !FORMATS.contains(table.multipartIdentifier().head().toLowerCase(Locale.ROOT))) {
      throw BadQuery.refused(table.tableName());
    }
    if (node instanceof CaseInsensitiveStringMap options && !options.isEmpty()) {
      throw BadQuery.refused("WITH (options)");
    }
    if (node instanceof UnresolvedFunction function
        && dropped.contains(function.nameParts().last().toLowerCase(Locale.ROOT))) {
      throw BadQuery.refused(function.nameParts().last());
    }
    if (node instanceof scala.collection.Iterable<?> items) {
      CollectionConverters.asJava(items).forEach(this::visit);
    } else if (node instanceof Product fields) {
      CollectionConverters.asJava(fields.productIterator()).forEachRemaining(this::visit);
    }
  }
}
