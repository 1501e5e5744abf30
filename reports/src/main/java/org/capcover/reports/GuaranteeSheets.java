package org.capcover.reports;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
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
    return value >= 1e4 && Double.isFinite(value)
        ? String.format(Locale.ROOT, "%.1e", value)
        : Numbers.significant(value, 3);
  }

  static Sheet branches(Study study) {
    return byMethod(study, "branch.", "Step", Group::sum, Numbers::brief)
        .build(
            "branches",
            "Branch counts",
            "How often each step of a rounding ran, summed over its runs for all α and ε. A step that never ran was not put to the test.");
  }

  static Sheet lemmas(Study study) {
    return byMethod(study, "closeness.", "Lemma", Group::max, Numbers::ratio)
        .build(
            "lemmas",
            "Closeness to the lemmas' bounds",
            "The largest value in any run of what a lemma bounds, as a share of that bound: 1 is tight.");
  }

  /** Gives a row to each metric whose name has this prefix, and a column to each method. */
  private static Sheet.Builder<String> byMethod(
      Study study,
      String prefix,
      String header,
      ToDoubleBiFunction<Group, ToDoubleFunction<Trial>> aggregate,
      DoubleFunction<String> shown) {
    List<Trial> roundings = study.where(trial -> trial.covered() && trial.rounding());
    List<String> metrics =
        roundings.stream()
            .flatMap(trial -> trial.run().metrics().keySet().stream())
            .filter(metric -> metric.startsWith(prefix))
            .distinct()
            .sorted()
            .toList();
    Sheet.Builder<String> sheet =
        Sheet.over(metrics).text(header, metric -> metric.substring(prefix.length()));
    // Polishing comes after the paper's steps, so a polished twin would only repeat a column.
    List<Group> methods = Group.by(roundings, trial -> trial.variant().method());
    for (Group method :
        Selection.principals(methods, variant -> variant.without("polish").method())) {
      sheet.number(
          method.first().variant().method(),
          metric -> aggregate.applyAsDouble(method, trial -> trial.metric(metric)),
          shown);
    }
    return sheet;
  }
}
