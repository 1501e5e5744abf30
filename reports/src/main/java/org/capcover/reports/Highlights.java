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
    List<Group> variants = Group.by(study.where(Trial::attempted), Trial::label);
    List<Group> solvers =
        Selection.principals(variants, Variant::name).stream()
            .sorted(Comparator.comparingInt(group -> -group.trials().size()))
            .toList();
    for (Group group : solvers) {
      if (group.first().rounding() && group.count(Trial::covered) > 0) {
        String twin = group.first().variant().with("polish", "true").label();
        sentences.add(
            group.label()
                + ": "
                + worstCase(group)
                + fairness("At the same expansion, it", group, againstGreedy)
                + variants.stream()
                    .filter(other -> other.label().equals(twin) && !twin.equals(group.label()))
                    .map(
                        polished ->
                            fairness(
                                "Polished, and again at the same expansion, it",
                                polished,
                                againstGreedy))
                    .collect(Collectors.joining()));
      }
    }
    solvers.stream()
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

  private static String worstCase(Group group) {
    return "at worst "
        + Numbers.ratio(group.max(Trial::toPromiseBase))
        + " times its fractional solution"
        + promise(group.max(Trial::promisedCost))
        + " and an expansion of "
        + Numbers.ratio(group.max(Trial::growth))
        + promise(group.max(Trial::promisedExpansion))
        + ".";
  }

  private static String fairness(String subject, Group group, List<Duel> againstGreedy) {
    List<String> clauses = new ArrayList<>();
    int instances = group.values(Trial::toFairOptimum).length;
    if (instances > 0) {
      clauses.add(
          "averages "
              + Numbers.ratio(group.mean(Trial::toFairOptimum))
              + " times the optimum ("
              + Numbers.counted(instances, "instance")
              + ")");
    }
    for (Duel duel : againstGreedy) {
      if (duel.solver().equals(group.label())) {
        clauses.add(
            "wins "
                + duel.wins()
                + ", ties "
                + duel.ties()
                + " and loses "
                + duel.losses()
                + " against greedy ("
                + duel.verdict()
                + ")");
      }
    }
    return clauses.isEmpty() ? "" : " " + subject + " " + String.join(" and ", clauses) + ".";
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
    Map<String, List<Prediction>> families =
        predictions.stream()
            .filter(Prediction::claimed)
            .collect(Collectors.groupingBy(Prediction::family, TreeMap::new, Collectors.toList()));
    List<String> sentences = new ArrayList<>();
    families.forEach(
        (family, claims) -> sentences.add("Reduction " + family + ": " + reduction(claims)));
    return sentences;
  }

  private static String reduction(List<Prediction> claims) {
    StringBuilder text = new StringBuilder("the predicted optimum holds in ");
    text.append(Prediction.count(claims, Prediction.Outcome.HOLDS))
        .append(" of ")
        .append(Numbers.counted(claims.size(), "case"));
    text.append(" where the paper claims it");
    for (List<Prediction> group : Prediction.grouped(claims)) {
      long wrong =
          Prediction.count(group, Prediction.Outcome.BELOW)
              + Prediction.count(group, Prediction.Outcome.ABOVE);
      if (wrong > 0) {
        text.append("; it fails on ")
            .append(wrong)
            .append(" of ")
            .append(Numbers.counted(group.size(), "instance"));
        text.append(" at expansion ").append(Numbers.brief(group.get(0).expansion()));
      }
    }
    long open = Prediction.count(claims, Prediction.Outcome.OPEN);
    return text + (open > 0 ? "; " + open + " stayed open." : ".");
  }
}
