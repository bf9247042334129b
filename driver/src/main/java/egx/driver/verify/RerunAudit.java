package egx.driver.verify;

import egx.driver.io.Parallel;
import egx.driver.io.Text;
import egx.driver.job.Assignment;
import egx.driver.job.BottomK;
import egx.driver.job.Check;
import egx.driver.job.StoredRun;
import egx.driver.job.Subject;
import egx.math.lattice.Hashes;
import egx.results.legacy.RunFormat;
import egx.results.run.Plan;
import egx.results.run.Run;
import egx.results.run.RunGroup;
import egx.results.run.Totals;
import egx.results.run.UnitRecord;
import egx.results.run.UnitResult;
import egx.results.table.SummaryRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Runs a seeded choice of whole work units again, by another route, and compares every answer. */
record RerunAudit(StoredRun stored, Check.Effort effort) {
  /** The number of units to run again is --sample divided by this, rounded up. */
  private static final int SAMPLE_PER_UNIT = 50;

  /** A unit, with its rows of the table counts if its run has that table. */
  private record Chosen(Run run, UnitRecord unit, List<SummaryRow> counts) {}

  Check.Outcome run() throws IOException {
    RunGroup group = stored.group();
    Subject subject = stored.subject();
    Optional<String> obstacle = subject.obstacleToRerun(group);
    if (obstacle.isPresent()) {
      return Check.Outcome.notApplicable("no unit: " + obstacle.get());
    }
    List<Chosen> choices = choose(group);
    if (choices.isEmpty() && effort.sample() > 0 && group.totals().passedALimit()) {
      return Check.Outcome.notApplicable(
          "no unit: each has a class that is undecided or passed a limit");
    }
    Plan plan = group.runs().get(0).plan();
    Parallel.Step<Chosen, UnitResult> again =
        old ->
            Assignment.of(subject, old.run.manifest(), plan, old.unit.unit())
                .runAgain(subject, effort.seed());
    List<UnitResult> results = Parallel.map(choices, again, "units", effort.console());
    List<String> problems = new ArrayList<>();
    int compared = 0;
    long classes = 0;
    for (int i = 0; i < results.size(); i++) {
      if (!results.get(i).record().totals().passedALimit()) {
        compared++;
        classes += choices.get(i).unit.totals().classes();
        compare(choices.get(i), results.get(i), problems);
      }
    }
    String units = Text.count(group.manifest().units(), "work unit");
    String how = group.parameters().pruned() ? " stored, by other intervals" : "";
    String same = group.runsWith(RunFormat::hasAudit).equals(group.runs()) ? "answers" : "totals";
    String success =
        "%s of %s (%s%s) gave the same %s"
            .formatted(compared, units, subject.description().count(classes), how, same);
    int undecided = results.size() - compared;
    String others = "; " + undecided + " more passed a limit this time, and were not compared";
    return Check.Outcome.of(problems, undecided > 0 ? success + others : success);
  }

  /** A unit that passed a limit is not chosen, since a second run need not give the same. */
  private List<Chosen> choose(RunGroup group) throws IOException {
    int count = (int) ((effort.sample() + SAMPLE_PER_UNIT - 1L) / SAMPLE_PER_UNIT);
    BottomK<Chosen> chosen = new BottomK<>(count);
    for (Run run : group.runs()) {
      for (UnitRecord unit : run.units()) {
        if (!unit.totals().passedALimit()) {
          long rank = Hashes.mix(Hashes.mix(2, effort.seed()), unit.unit());
          chosen.add(rank, new Chosen(run, unit, new ArrayList<>()));
        }
      }
    }
    Map<Integer, List<SummaryRow>> counts = new HashMap<>();
    chosen.items().forEach(choice -> counts.put(choice.unit.unit(), choice.counts));
    for (Run run : group.runsWith(RunFormat::hasAudit)) {
      if (counts.keySet().stream().anyMatch(run.parameters()::owns)) {
        run.forEachCount(row -> counts.getOrDefault(row.unit(), new ArrayList<>()).add(row.row()));
      }
    }
    return chosen.items();
  }

  private static void compare(Chosen choice, UnitResult fresh, List<String> problems) {
    Totals stored = choice.unit.totals();
    Totals found = fresh.record().totals();
    boolean audited = choice.run.manifest().format().hasAudit();
    String unit = choice.run.store().locate("") + ", work unit " + choice.unit.unit();
    if (!found.decidedOnly().equals(stored.decidedOnly())
        || found.rows() != stored.rows()
        || !found.outcomesOrNone().equals(stored.outcomesOrNone())
        || !found.counters().equals(stored.counters())
        || !found.pruningOrNone().allSets().equals(stored.pruningOrNone().allSets())
        || found.pruningOrNone().keptSets() != stored.pruningOrNone().keptSets()
        || (audited && !choice.counts.equals(fresh.summary()))) {
      problems.add(unit + ": a second run gives other counts");
    } else if (audited
        && !Objects.equals(choice.unit.fingerprint(), fresh.record().fingerprint())) {
      problems.add(unit + ": a second run gives the same counts, but other answers");
    } else if (found.fieldDependent() > stored.fieldDependent()) {
      problems.add(unit + ": a second run finds more classes that depend on the field");
    }
  }
}
