package egx.driver.query;

import egx.compute.AffineSemigroup;
import egx.compute.TooLargeException;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.math.semigroup.Generators;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The Java functions that the views call. Each takes one text and gives a text, so an engine
 * registers them all in one way. They run only where a query reads their value.
 */
enum TextFunction {
  /** The label of the variety with these generators; null if it passes a limit. */
  VARIETY,
  /** Whether the variety with these generators is a cone; null if it passes a limit. */
  CONE,
  /** The generators of the variety with this label. */
  GENERATORS,
  /** A call that a macro of {@link OwnCalls} wrote. */
  OWN,
  /** A value that a run does not store, from {@link ComputedColumns}. */
  COMPUTE,
  /** Ends the query, with this message for the user. */
  REFUSE;

  /** The name in SQL, such as egx_variety. */
  String key() {
    return "egx_" + name().toLowerCase(Locale.ROOT);
  }

  /** The values for some rows at once. */
  List<@Nullable String> apply(List<@Nullable String> texts) {
    return switch (this) {
      case VARIETY -> each(texts, generators -> ask(generators, AffineSemigroup::variety));
      case CONE -> each(texts, generators -> ask(generators, AffineSemigroup::isCone));
      case GENERATORS -> each(texts, label -> Text.generators(Generators.ofVariety(label)));
      case OWN -> each(texts, OwnCalls::fromMacro);
      case COMPUTE -> ComputedColumns.compute(texts);
      case REFUSE -> throw new UsageException(String.valueOf(texts.get(0)));
    };
  }

  private static List<@Nullable String> each(
      List<@Nullable String> texts, Function<String, @Nullable Object> function) {
    return texts.stream()
        .<@Nullable Object>map(text -> text == null ? null : function.apply(text))
        .<@Nullable String>map(value -> value == null ? null : value.toString())
        .toList();
  }

  private static @Nullable Object ask(String generators, Function<AffineSemigroup, ?> question) {
    try {
      return question.apply(AffineSemigroup.of(Text.parseGenerators(generators)));
    } catch (TooLargeException e) {
      return null;
    }
  }
}
