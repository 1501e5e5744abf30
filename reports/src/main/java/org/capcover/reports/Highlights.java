package org.capcover.reports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.capcover.reports.table.Numbers;

/** The sentences that open a report: what its tables show, with no figure that they lack. */
final class Highlights {
  private Highlights() {}

  static List<String> of(
      Study study, List<Duel> againstGreedy, List<Sweep> sweeps, List<Prediction> predictions) {
    List<String> sentences = new ArrayList<>();
    List<Group> methods =
        Selection.principals(
            Group.by(study.where(Trial::attempted), Trial::label), Variant::method);
    for (Group group : methods) {
      if (group.first().rounding()
          && group.count(Trial::covered) > 0
          && !group.first().variant().spread()) {
        sentences.add(rounding(group, againstGreedy));
      }
    }
    methods.stream()
        .filter(group -> !group.first().rounding())
        .map(Highlights::baseline)
        .forEachOrdered(sentences::add);
    sweeps.stream()
        .filter(sweep -> sweep.option() && sweep.parameter().equals("epsilon"))
        .findFirst()
        .flatMap(Highlights::epsilon)
        .ifPresent(sentences::add);
    integralityGap(study).ifPresent(sentences::add);
    sentences.addAll(hardness(predictions));
    return sentences;
  }

  private static String rounding(Group group, List<Duel> againstGreedy) {
    StringBuilder text = new StringBuilder(group.label() + ": ");
    text.append("at worst ")
        .append(Numbers.ratio(group.max(Trial::toPromiseBase)))
        .append(" times its fractional solution");
    text.append(promise(group.max(Trial::promisedCost)));
    text.append(" and an expansion of ").append(Numbers.ratio(group.max(Trial::growth)));
    text.append(promise(group.max(Trial::promisedExpansion))).append('.');
    double[] fair = group.values(Trial::toFairOptimum);
    if (fair.length > 0) {
      text.append(" It costs ").append(Numbers.ratio(group.mean(Trial::toFairOptimum)));
      text.append(" times the optimum at the same expansion, on average over ");
      text.append(Numbers.counted(fair.length, "instance")).append('.');
    }
    for (Duel duel : againstGreedy) {
      if (duel.solver().equals(group.label())) {
        text.append(" Against greedy at that expansion it wins ")
            .append(duel.wins())
            .append(", ties ")
            .append(duel.ties());
        text.append(" and loses ")
            .append(duel.losses())
            .append(": ")
            .append(duel.verdict())
            .append('.');
      }
    }
    return text.toString();
  }

  private static String promise(double factor) {
    return Double.isNaN(factor) ? "" : " (promised: " + GuaranteeSheets.factor(factor) + ")";
  }

  private static String baseline(Group group) {
    StringBuilder text = new StringBuilder(group.label() + ": a cover in ");
    text.append(group.count(Trial::covered))
        .append(" of ")
        .append(Numbers.counted(group.trials().size(), "run"));
    if (group.count(Trial::proves) > 0) {
      text.append(", proven optimal in ").append(group.count(Trial::proves));
    }
    if (group.max(Trial::toOptimum) > 1) {
      text.append("; where the optimum is known, ")
          .append(Numbers.ratio(group.mean(Trial::toOptimum)));
      text.append(" times that on average and ")
          .append(Numbers.ratio(group.max(Trial::toOptimum)))
          .append(" at worst");
    }
    double seconds = group.typical(Trial::chargedSeconds);
    return text + (Double.isNaN(seconds) ? "." : "; typically " + Numbers.seconds(seconds) + " s.");
  }

  private static Optional<String> epsilon(Sweep sweep) {
    Sweep.Line line =
        Collections.min(
            sweep.lines(), Comparator.comparing(Sweep.Line::variant, Variant.PLAINEST_FIRST));
    List<Sweep.Step> ends = List.of(line.steps().get(0), line.steps().get(line.steps().size() - 1));
    if (ends.stream().anyMatch(step -> Double.isNaN(step.group().mean(Trial::toLp)))) {
      return Optional.empty();
    }
    return Optional.of(
        ends.stream()
            .map(
                step ->
                    Numbers.ratio(step.group().mean(Trial::toLp))
                        + " times the LP with an expansion of "
                        + Numbers.ratio(step.group().mean(Trial::expansion))
                        + " at ε = "
                        + step.value())
            .collect(
                Collectors.joining(
                    ", and ",
                    "What ε costs: on "
                        + line.setting()
                        + ", "
                        + line.variant().label()
                        + " averages ",
                    ".")));
  }

  private static Optional<String> integralityGap(Study study) {
    return study.trials().stream()
        .filter(trial -> trial.posing().isEmpty() && !Double.isNaN(QualitySheets.gap(trial)))
        .max(Comparator.comparingDouble(QualitySheets::gap))
        .map(
            trial ->
                "Integrality gap: the largest is "
                    + Numbers.ratio(QualitySheets.gap(trial))
                    + ", on "
                    + trial.run().instance().name()
                    + ".");
  }

  private static List<String> hardness(List<Prediction> predictions) {
    Map<String, List<String>> clauses = new TreeMap<>();
    for (List<Prediction> group : Prediction.grouped(predictions)) {
      Prediction first = group.get(0);
      long open = Prediction.count(group, Prediction.Outcome.OPEN);
      if (first.claimed()) {
        clauses
            .computeIfAbsent(first.family(), unused -> new ArrayList<>())
            .add(
                Prediction.count(group, Prediction.Outcome.HOLDS)
                    + " of "
                    + Numbers.counted(group.size(), "instance")
                    + " at expansion "
                    + Numbers.brief(first.expansion())
                    + (open > 0 ? " (" + open + " not settled)" : ""));
      }
    }
    return clauses.entrySet().stream()
        .map(
            each ->
                "Reduction "
                    + each.getKey()
                    + ": the predicted optimum holds on "
                    + String.join("; on ", each.getValue())
                    + ".")
        .toList();
  }
}
