package org.capcover.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.capcover.reports.chart.Layout;
import org.capcover.reports.chart.Look;

/** Gives a solver one colour and shape in every plot. Its variants differ in filling and dashes. */
final class Looks {
  /** These keep their look from one report to the next. Other solvers take the following slots. */
  private static final List<String> FIXED =
      List.of(
          "exact",
          "greedy",
          "round-metric",
          "round-euclidean",
          "round-uniform",
          "search",
          "round-equal-radii",
          "round-soft",
          "scip",
          "highs");

  private final List<String> solvers = new ArrayList<>(FIXED);

  /** Each variant's position among those of its method, the principal one first. */
  private final Map<String, Integer> positions = new HashMap<>();

  Looks(Study study) {
    Map<String, Integer> counts = new HashMap<>();
    List<Group> variants = Group.by(study.trials(), Trial::label);
    variants.stream()
        .map(group -> group.first().variant().name())
        .distinct()
        .filter(name -> !FIXED.contains(name))
        .forEachOrdered(solvers::add);
    for (Group group : variants.stream().sorted(Selection.PRINCIPAL_FIRST).toList()) {
      positions.put(
          group.label(), counts.merge(group.first().variant().method(), 1, Integer::sum) - 1);
    }
  }

  Look of(Variant variant) {
    Look.Fill fill = fill(variant);
    int mode = (variant.polished() ? 1 : 0) + (variant.spread() ? 2 : 0);
    return new Look(
        solvers.indexOf(variant.name()), fill, mode + positions.getOrDefault(variant.label(), 0));
  }

  Look of(Group group) {
    return of(group.first().variant());
  }

  List<Layout.Key> legend(List<Group> variants) {
    return variants.stream().map(group -> new Layout.Key(group.label(), of(group))).toList();
  }

  private static Look.Fill fill(Variant variant) {
    if (variant.spread()) {
      return variant.polished() ? Look.Fill.DOTTED : Look.Fill.PALE;
    }
    return variant.polished() ? Look.Fill.HOLLOW : Look.Fill.SOLID;
  }
}
