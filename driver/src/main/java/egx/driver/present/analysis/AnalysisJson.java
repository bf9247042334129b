package egx.driver.present.analysis;

import egx.compute.AffineSemigroup;
import egx.compute.BettiTable;
import egx.compute.Binomial;
import egx.compute.CrossCheck;
import egx.compute.Decomposition;
import egx.compute.Grading;
import egx.compute.Proved;
import egx.compute.Summand;
import egx.driver.io.JsonText;
import egx.math.semigroup.Generators;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes an analysis as one line of JSON, whose keys are the columns of the table semigroups. */
public final class AnalysisJson {
  private AnalysisJson() {}

  public static String write(Analysis analysis, @Nullable String name) {
    AffineSemigroup semigroup = analysis.semigroup;
    Map<String, @Nullable Object> json =
        name == null ? JsonText.object() : JsonText.object("name", name);
    json.put("generators", analysis.engine.generators);
    json.put("hilbert_basis", semigroup.hilbertBasis());
    json.put("dropped", semigroup.redundantGenerators());
    json.put("d", analysis.engine.generators[0].length);
    json.put("alpha", Generators.commonSum(analysis.engine.semigroup().basis()));
    put(json, analysis.identity.label, analysis.identity.variety, analysis.identity.cone);
    json.put("homogeneous", analysis.homogeneous);
    json.put("grading", semigroup.grading().map(AnalysisJson::grading).orElse(null));
    json.put("dim", semigroup.dimension());
    json.put("codim", semigroup.codimension());
    put(json, analysis.degree);
    put(json, "reg", analysis.reg, Proved::value);
    if (analysis.degree.isWanted && analysis.reg.isWanted) {
      json.put("slack", analysis.slack());
    }
    put(json, "simplicial", analysis.rays, rays -> rays == semigroup.dimension());
    put(json, analysis.rays);
    put(json, "summands", analysis.decomposition, found -> found.summands().size());
    put(json, "module_generators", analysis.decomposition, d -> d.moduleGenerators().size());
    put(json, "depth", analysis.depth, Proved::value);
    analysis.others.values().forEach(answer -> put(json, answer));
    put(json, analysis.hVector);
    put(json, "witness", analysis.witness, w -> JsonText.object("i", w.index(), "b", w.point()));
    json.put("characteristic", analysis.engine.settings.characteristic());
    json.put("all_characteristics", Boolean.FALSE.equals(analysis.dependsOnField()));
    json.put("depends_on_field", analysis.dependsOnField());
    Map<String, @Nullable Object> proved = JsonText.object();
    analysis.fieldSensitive.forEach(
        answer -> put(proved, answer.name, answer, AnalysisJson::proof));
    BettiTable table = analysis.betti.value();
    if (table != null) {
      proved.put("betti", JsonText.object("all_characteristics", table.fieldIndependent()));
    }
    json.put("proved", proved);
    put(json, "decomposition", analysis.decomposition, found -> decomposition(analysis, found));
    put(json, "ideal", analysis.ideal, AnalysisJson::binomials);
    put(json, "betti", analysis.betti, AnalysisJson::betti);
    put(json, analysis.identity.knownAs, analysis.identity.coveredBy, analysis.identity.catalogue);
    CrossCheck check = analysis.checked().value();
    if (check != null) {
      json.put("check", check(check));
    }
    json.put("unanswered", analysis.unanswered());
    return JsonText.toJson(json);
  }

  private static void put(Map<String, @Nullable Object> json, Answer<?>... answers) {
    List.of(answers).forEach(answer -> put(json, answer.name, answer, value -> value));
  }

  /** Adds a key only if its answer was asked for. */
  private static <T> void put(
      Map<String, @Nullable Object> json, String key, Answer<T> answer, Function<T, Object> form) {
    if (answer.isWanted) {
      json.put(key, answer.map(form));
    }
  }

  private static Object grading(Grading grading) {
    return JsonText.object("form", grading.form(), "denominator", grading.denominator());
  }

  private static Object check(CrossCheck check) {
    Map<String, @Nullable Object> json = JsonText.object("confirmed", check.confirmed());
    json.put("methods", check.methods());
    json.put("compared", check.compared());
    json.put("disagreements", check.disagreements());
    json.put("left_out", check.leftOut().orElse(null));
    return json;
  }

  private static Object proof(Proved proved) {
    return JsonText.object("method", proved.method(), "all_characteristics", proved.everyField());
  }

  private static Object decomposition(Analysis analysis, Decomposition decomposition) {
    List<Object> summands = new ArrayList<>();
    for (Summand summand : decomposition.summands()) {
      Map<String, @Nullable Object> json = JsonText.object("shift", summand.shift());
      json.put("ideal", summand.ideal());
      json.put("elements", summand.elements());
      json.put("attains_reg", analysis.attaining.map(attaining -> attaining.contains(summand)));
      summands.add(json);
    }
    Map<String, @Nullable Object> json = JsonText.object("over", decomposition.base());
    json.put("group", decomposition.group());
    json.put("presentation", analysis.presentation.map(AnalysisJson::binomials));
    json.put("summands", summands);
    return json;
  }

  private static List<?> binomials(List<Binomial> binomials) {
    return binomials.stream().map(binomial -> List.of(binomial.plus(), binomial.minus())).toList();
  }

  private static List<?> betti(BettiTable table) {
    return table.entries().stream()
        .map(e -> JsonText.object("i", e.index(), "degree", e.degree(), "rank", e.rank()))
        .toList();
  }
}
