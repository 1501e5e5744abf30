package org.capcover.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.capcover.reports.table.Numbers;
import org.capcover.reports.table.Sheet;

/** The tables that set the theorems beside what the runs did. */
final class GuaranteeSheets {
  private static final Map<String, String> THEOREMS =
      Map.of(
          "round-metric", "Theorem 1",
          "round-uniform", "Appendix B.1",
          "round-euclidean", "Theorem 2",
          "round-equal-radii", "Theorem 2",
          "round-soft", "Appendix B.2");

  private GuaranteeSheets() {}

  static Sheet promises(Study study) {
    return Sheet.over(Group.by(study.where(GuaranteeSheets::approximates), Trial::label))
        .text("Solver", Group::label)
        .text("Source", group -> THEOREMS.getOrDefault(group.first().variant().name(), ""))
        .number("Covers", group -> group.trials().size())
        .number("Promised cost", group -> group.max(Trial::promisedCost), GuaranteeSheets::factor)
        .ratio("Worst cost", group -> group.max(Trial::toPromiseBase))
        .ratio("Mean cost", group -> group.mean(Trial::toPromiseBase))
        .number(
            "Promised expansion",
            group -> group.max(Trial::promisedExpansion),
            GuaranteeSheets::factor)
        .ratio("Worst expansion", group -> group.max(Trial::growth))
        .ratio("Mean expansion", group -> group.mean(Trial::growth))
        .tally("No promise", group -> group.count(trial -> Double.isNaN(trial.promisedCost())))
        .number(
            "Broken",
            group ->
                group.count(
                    trial ->
                        CrossChecks.brokenPromise(trial.run(), trial.posed().cover()).isPresent()))
        .build(
            "guarantees",
            "Promises beside observations",
            "A rounding's cost is relative to the fractional solution that it rounds, any other to the"
                + " proven optimum. Where a promise depends on the instance the largest is shown, and each"
                + " run is checked against its own.");
  }

  private static boolean approximates(Trial trial) {
    return trial.covered() && (trial.rounding() || trial.promisedCost() > 1);
  }

  static String factor(double value) {
    return value >= 1e6 && Double.isFinite(value)
        ? String.format(Locale.ROOT, "%.1e", value)
        : Numbers.significant(value, 3);
  }

  private record Counter(Group group, String name, String metric) {
    double in(Trial trial) {
      return trial.metric(metric);
    }
  }

  /** Returns, for each method, the metrics whose names begin with this prefix. */
  private static List<Counter> counters(Study study, String prefix) {
    List<Counter> counters = new ArrayList<>();
    for (Group group :
        Group.by(
            study.where(trial -> trial.covered() && trial.rounding()),
            trial -> trial.variant().method())) {
      group.trials().stream()
          .flatMap(trial -> trial.run().metrics().keySet().stream())
          .filter(metric -> metric.startsWith(prefix))
          .distinct()
          .sorted()
          .forEachOrdered(
              metric ->
                  counters.add(new Counter(group, metric.substring(prefix.length()), metric)));
    }
    return counters;
  }

  static Sheet branches(Study study) {
    return Sheet.over(counters(study, "branch."))
        .text("Solver", counter -> counter.group().first().variant().method())
        .text("Branch", Counter::name)
        .number("Times taken", counter -> counter.group().sum(counter::in))
        .number("Runs taking it", counter -> counter.group().count(trial -> counter.in(trial) > 0))
        .number("Of runs", counter -> counter.group().trials().size())
        .build(
            "branches",
            "Branch counts",
            "How often each step of a rounding ran, over all its values of α and ε. A step that never ran was not put to the test.");
  }

  static Sheet lemmas(Study study) {
    return Sheet.over(counters(study, "closeness."))
        .text("Solver", counter -> counter.group().first().variant().method())
        .text("Lemma", Counter::name)
        .ratio("Worst", counter -> counter.group().max(counter::in))
        .ratio("Mean", counter -> counter.group().mean(counter::in))
        .build(
            "lemmas",
            "Closeness to the lemmas' bounds",
            "The largest value in a run of what a lemma bounds, as a share of that bound: 1 is tight.");
  }
}
