package org.capcover.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        .forEach(sweep -> sentences.addAll(epsilon(sweep)));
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

  /** An LP optimum and a spread solution answer to ε very differently, so each gets a sentence. */
  private static List<String> epsilon(Sweep sweep) {
    return Stream.of(false, true)
        .map(spread -> sweep.lines().stream().filter(line -> line.variant().spread() == spread))
        .flatMap(lines -> epsilon(lines.toList()).stream())
        .toList();
  }

  /**
   * Sets the least ε beside the largest, for the plainest variant that ran on the most families.
   */
  private static Optional<String> epsilon(List<Sweep.Line> lines) {
    Map<List<Object>, List<Sweep.Line>> alike =
        lines.stream()
            .collect(
                Collectors.groupingBy(
                    line -> List.of(line.variant(), line.first().value(), line.last().value()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return alike.values().stream()
        .min(
            Comparator.<List<Sweep.Line>, Variant>comparing(
                    pooled -> pooled.get(0).variant(), Variant.PLAINEST_FIRST)
                .thenComparingInt(pooled -> -pooled.size()))
        .flatMap(Highlights::epsilonRange);
  }

  private static Optional<String> epsilonRange(List<Sweep.Line> lines) {
    List<String> ends = new ArrayList<>();
    for (Function<Sweep.Line, Sweep.Step> end :
        List.<Function<Sweep.Line, Sweep.Step>>of(Sweep.Line::first, Sweep.Line::last)) {
      Group group =
          new Group(
              lines.stream().map(end).flatMap(step -> step.group().trials().stream()).toList());
      if (Double.isNaN(group.mean(Trial::toLp))) {
        return Optional.empty();
      }
      ends.add(
          "%s times the LP with an expansion of %s at ε = %s"
              .formatted(
                  Numbers.ratio(group.mean(Trial::toLp)),
                  Numbers.ratio(group.mean(Trial::expansion)),
                  end.apply(lines.get(0)).value()));
    }
    return Optional.of(
        "What ε costs: %s (on %s) averages %s."
            .formatted(
                lines.get(0).variant().label(),
                lines.stream().map(Sweep.Line::setting).collect(Collectors.joining(", ")),
                String.join(", and ", ends)));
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
        Prediction first = group.get(0);
        if (!first.matching().isEmpty()) {
          text.append(" whose best matching is ").append(first.matching()).append(',');
        }
        text.append(" at expansion ").append(Numbers.brief(first.expansion()));
      }
    }
    long open = Prediction.count(claims, Prediction.Outcome.OPEN);
    return text + (open > 0 ? "; " + open + " stayed open." : ".");
  }
}
