package org.capcover.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capcover.reports.stats.Significance;
import org.capcover.reports.table.Numbers;
import org.capcover.reports.table.Sheet;

/**
 * One variant against another on the instances that both have.
 *
 * @param logRatios for each instance, the logarithm of the first's figure over the second's
 * @param p the Wilcoxon test's p-value
 * @param holm the same, corrected for all duels of its table
 */
record Duel(
    String solver, String rival, String measure, List<Double> logRatios, double p, double holm) {
  /** Beyond this many variants of one problem, each meets only the principal one. */
  private static final int MOST_FOR_ALL_PAIRS = 8;

  private static final double TIE = 1e-9;

  private static final String METHOD =
      "A win is an instance with the lower figure; the ratio is a geometric mean. The p-value is that of"
          + " Wilcoxon's signed-rank test, and the verdict needs it below 0.05 after Holm's correction.";

  private static Duel of(String solver, String rival, String measure, double[] ratios) {
    double[] logs = Arrays.stream(ratios).map(Math::log).filter(Double::isFinite).toArray();
    return new Duel(
        solver,
        rival,
        measure,
        Arrays.stream(logs).boxed().toList(),
        Significance.wilcoxon(logs),
        Double.NaN);
  }

  /** Sets each rounding against greedy at the expansion that the rounding measured. */
  static List<Duel> againstGreedy(Study study) {
    return corrected(
        Group.by(study.where(Trial::rounding), Trial::label).stream()
            .map(group -> of(group.label(), "greedy", "cost", group.values(Trial::toGreedy)))
            .toList());
  }

  /** Sets the solvers that let no ball grow against each other, within one posed problem. */
  static List<Duel> pairwise(Study study) {
    List<Duel> duels = new ArrayList<>();
    List<Trial> trials = study.where(trial -> trial.attempted() && !trial.rounding());
    for (Group problem : Group.by(trials, Trial::posing)) {
      List<Group> variants = Group.by(problem.trials(), Trial::label);
      addPairs(
          duels,
          variants,
          "cost",
          trial -> Runs.coversWithin(trial.run(), 1) ? trial.cost() : Double.NaN);
      addPairs(duels, variants, "time", trial -> trial.chargedSeconds() + Trial.TIME_SHIFT);
    }
    return corrected(duels);
  }

  private static void addPairs(
      List<Duel> duels, List<Group> variants, String measure, ToDoubleFunction<Trial> figure) {
    List<Map<String, Double>> figures =
        variants.stream().map(group -> group.byInstance(figure)).toList();
    int principal = variants.indexOf(Collections.min(variants, Selection.PRINCIPAL_FIRST));
    for (int first = 0; first < variants.size(); first++) {
      for (int second = first + 1; second < variants.size(); second++) {
        if (variants.size() <= MOST_FOR_ALL_PAIRS || first == principal || second == principal) {
          Map<String, Double> rival = figures.get(second);
          double[] ratios =
              figures.get(first).entrySet().stream()
                  .mapToDouble(
                      own ->
                          Runs.ratio(own.getValue(), rival.getOrDefault(own.getKey(), Double.NaN)))
                  .toArray();
          duels.add(of(variants.get(first).label(), variants.get(second).label(), measure, ratios));
        }
      }
    }
  }

  private static List<Duel> corrected(List<Duel> duels) {
    List<Duel> held = duels.stream().filter(duel -> !duel.logRatios.isEmpty()).toList();
    double[] holm = Significance.holm(held.stream().mapToDouble(Duel::p).toArray());
    return IntStream.range(0, held.size())
        .mapToObj(index -> held.get(index).withHolm(holm[index]))
        .toList();
  }

  private Duel withHolm(double value) {
    return new Duel(solver, rival, measure, logRatios, p, value);
  }

  private DoubleStream logs() {
    return logRatios.stream().mapToDouble(Double::doubleValue);
  }

  long wins() {
    return logs().filter(log -> log < -TIE).count();
  }

  long losses() {
    return logs().filter(log -> log > TIE).count();
  }

  long ties() {
    return logRatios.size() - wins() - losses();
  }

  /** Returns the geometric mean of the ratios. */
  double ratio() {
    return Math.exp(logs().average().orElse(Double.NaN));
  }

  /** Returns what the test says of the first variant. */
  String verdict() {
    if (holm >= Significance.LEVEL) {
      return "undecided";
    }
    return Significance.leansPositive(logs().toArray()) ? "worse" : "better";
  }

  static Sheet greedySheet(List<Duel> duels) {
    return scores(Sheet.over(duels).text("Solver", Duel::solver))
        .build(
            "versus-greedy",
            "Roundings against greedy at the same expansion",
            "Greedy gets every radius grown as far as the rounding grew any. " + METHOD);
  }

  static Sheet pairwiseSheet(List<Duel> duels) {
    return scores(
            Sheet.over(duels)
                .text("Measure", Duel::measure)
                .text("Solver", Duel::solver)
                .text("Against", Duel::rival))
        .build(
            "tests",
            "Paired tests between solvers that let no ball grow",
            "Each pair meets on the instances that both ran; costs need a cover from both, and times are shifted. "
                + METHOD);
  }

  private static Sheet.Builder<Duel> scores(Sheet.Builder<Duel> sheet) {
    return sheet
        .number("Wins", Duel::wins)
        .number("Ties", Duel::ties)
        .number("Losses", Duel::losses)
        .ratio("Ratio", Duel::ratio)
        .number("p", Duel::p, Numbers::chance)
        .number("Holm p", Duel::holm, Numbers::chance)
        .text("Verdict", Duel::verdict);
  }
}
