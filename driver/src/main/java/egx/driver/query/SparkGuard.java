package egx.driver.query;

import egx.driver.io.UsageException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.analysis.FunctionRegistry;
import org.apache.spark.sql.catalyst.analysis.PlanWithUnresolvedIdentifier;
import org.apache.spark.sql.catalyst.analysis.Star;
import org.apache.spark.sql.catalyst.analysis.UnresolvedFunction;
import org.apache.spark.sql.catalyst.analysis.UnresolvedRegex;
import org.apache.spark.sql.catalyst.analysis.UnresolvedRelation;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.apache.spark.sql.catalyst.plans.NaturalJoin;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.ScriptTransformation;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * Lets through one query of Spark SQL that is made of listed clauses, functions and formats. The
 * public API can parse a query only by running it, so this class uses the parser and the registry
 * behind it.
 */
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

  /** The functions of other groups that only compute. */
  private static final Pattern FUNCTIONS =
      Pattern.compile(
          "(aes|try_aes|approx|bitmap|current|hll|input_file|kll|theta)_\\w+|assert_true|raise_error"
              + "|monotonically_increasing_id|spark_partition_id|(session_)?user|typeof|uuid|version");

  /** What may stand before the name of a table. Spark would take any other word for a class. */
  private static final Set<String> FORMATS =
      Set.of("parquet", "csv", "json", "orc", "text", "xml", "binaryfile");

  private final SparkSession session;
  private final Set<String> dropped = new HashSet<>();

  /** Drops all other functions from the session, so that not even a computed name reaches them. */
  SparkGuard(SparkSession session) {
    this.session = session;
    FunctionRegistry functions = session.sessionState().functionRegistry();
    for (Object listed : elementsFrom(functions, "listFunction")) {
      FunctionIdentifier name = (FunctionIdentifier) Objects.requireNonNull(listed);
      if (!GROUPS.matcher(String.valueOf(functions.lookupFunction(name).get().getGroup())).matches()
          && !FUNCTIONS.matcher(name.funcName()).matches()) {
        functions.dropFunction(name);
        dropped.add(name.funcName());
      }
    }
  }

  /** Gives what an allowed query mentions, and refuses anything else before Spark evaluates it. */
  Mentions admit(String sql) throws ParseException {
    Mentions mentions = new Mentions();
    visit(session.sessionState().sqlParser().parsePlan(sql), mentions);
    return mentions;
  }

  /** The parts of a dotted name, in lower case. */
  private static List<String> name(Object node, String method) {
    return elementsFrom(node, method).stream()
        .map(part -> String.valueOf(part).toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Plans and expressions are case classes, so their fields hold every subquery and definition. */
  private void visit(@Nullable Object node, Mentions mentions) {
    if (node instanceof LogicalPlan plan && !CLAUSES.matcher(plan.nodeName()).matches()) {
      throw plan instanceof ScriptTransformation
          ? BadQuery.forbidden("TRANSFORM")
          : plan instanceof PlanWithUnresolvedIdentifier
              ? BadQuery.forbidden("IDENTIFIER")
              : new UsageException(BadQuery.ONLY_QUERIES);
    }
    if (node instanceof UnresolvedRelation table) {
      List<String> name = name(table, "multipartIdentifier");
      if (name.size() > 1 && !FORMATS.contains(name.get(0))) {
        throw BadQuery.forbidden(table.tableName());
      }
      mentions.addTable(name.get(name.size() - 1));
    }
    if (node instanceof CaseInsensitiveStringMap options && !options.isEmpty()) {
      throw BadQuery.forbidden("WITH (options)");
    }
    if (node instanceof UnresolvedFunction) {
      List<String> name = name(node, "nameParts");
      if (dropped.contains(name.get(name.size() - 1))) {
        throw BadQuery.forbidden(name.get(name.size() - 1));
      }
    }
    if (node instanceof String || node instanceof UTF8String) {
      mentions.add(node.toString());
    } else if (node instanceof NaturalJoin || node instanceof UnresolvedRegex) {
      mentions.anyColumn = true;
    } else if (node instanceof Star) {
      mentions.star = true;
    }
    elements(node).forEach(inner -> visit(inner, mentions));
  }

  /** The elements of a Scala collection, or the fields of a case class; none for anything else. */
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

  /** Calls a method that gives a Seq by reflection, as Scala 2.12 and 2.13 differ in that type. */
  private static List<@Nullable Object> elementsFrom(Object target, String method) {
    try {
      return elements(target.getClass().getMethod(method).invoke(target));
    } catch (ReflectiveOperationException e) {
      String type = target.getClass().getName();
      throw new IllegalStateException("this Spark has no " + method + " in " + type, e);
    }
  }
}
