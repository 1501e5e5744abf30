package org.capcover.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.capcover.reports.chart.Layout;
import org.capcover.reports.chart.Look;
import org.capcover.reports.chart.Panel;
import org.capcover.reports.chart.Panel.Axis;
import org.capcover.reports.chart.Panel.Point;

/** The plots of cost and expansion. */
final class QualityFigures {
  private static final int MOST_ROWS = 40;
  private static final int MOST_LINES = 8;
  private static final int MOST_SETTINGS = 3;

  private final Study study;
  private final Looks looks;

  QualityFigures(Study study, Looks looks) {
    this.study = study;
    this.looks = looks;
  }

  Figure ratios() {
    Figure figure = Figure.named("ratios", "Distribution of cost ratios");
    List<Trial> covered = study.where(Trial::covered);
    Yardstick yardstick = Yardstick.preferringOptimum(covered);
    List<Trial> measured = covered.stream().filter(yardstick::measures).toList();
    if (measured.isEmpty()) {
      return figure.omitted("No run has both a cover and an optimum or a bound to divide by.");
    }
    List<Group> all = Group.by(measured, Trial::label);
    List<Group> rows =
        all.size() <= MOST_ROWS
            ? all
            : Selection.principals(all, Variant::method).stream().limit(MOST_ROWS).toList();
    List<Panel> panels =
        new ArrayList<>(List.of(boxes(rows, "as posed", yardstick.title(), yardstick::ratio)));
    if (measured.stream().anyMatch(Trial::rounding)) {
      panels.add(boxes(rows, "at the same expansion", "cost / optimum", Trial::toFairOptimum));
    }
    panels.removeIf(Panel::isEmpty);
    return figure.drawn(
        () -> Layout.rows(rows.stream().map(Group::label).toList(), panels),
        "The thin line spans all instances, the bar their middle half, and the marker is the median."
            + (panels.size() > 1
                ? " On the left a rounding can lie below 1, because its balls grow; on the right the optimum has grown balls too."
                : "")
            + yardstick.omissions(covered));
  }

  private Panel boxes(List<Group> rows, String title, String axis, ToDoubleFunction<Trial> ratio) {
    Panel panel = new Panel(title, Axis.linear(axis), Axis.linear(""));
    panel.guide(List.of(new Point(1, 0.5), new Point(1, 0.5 - rows.size())));
    for (int row = 0; row < rows.size(); row++) {
      double[] values = rows.get(row).values(ratio);
      if (values.length > 0) {
        Percentile quantiles = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        quantiles.setData(values);
        Look look = looks.of(rows.get(row));
        panel.bar(
            look, Arrays.stream(values).min().orElseThrow(), quantiles.evaluate(100), -row, 1);
        panel.bar(look, quantiles.evaluate(25), quantiles.evaluate(75), -row, 4.5f);
        panel.dots(look, List.of(new Point(quantiles.evaluate(50), -row)));
      }
    }
    return panel;
  }

  Figure costAgainstExpansion() {
    List<Trial> roundings = study.where(trial -> trial.rounding() && trial.covered());
    Yardstick yardstick = Yardstick.preferringOptimum(roundings);
    List<Panel> panels = new ArrayList<>();
    Map<Look.Fill, Layout.Key> legend = new TreeMap<>();
    for (Group solver : Group.by(roundings, trial -> trial.variant().name())) {
      Panel panel =
          new Panel(
              solver.first().variant().name(),
              Axis.linear("measured expansion"),
              Axis.linear(yardstick.title()));
      panel.guide(List.of(new Point(1, 1), new Point(Math.max(1.1, solver.max(Trial::growth)), 1)));
      List<Group> methods =
          new ArrayList<>(Group.by(solver.trials(), trial -> trial.variant().method()));
      methods.sort(Selection.PRINCIPAL_FIRST.reversed());
      for (Group method : methods) {
        Look look = looks.of(method);
        panel.dots(
            look,
            method.trials().stream()
                .map(trial -> new Point(trial.growth(), yardstick.ratio(trial)))
                .toList());
        Variant variant = method.first().variant();
        String mode = variant.method().substring(variant.name().length()).strip();
        legend.put(
            look.fill(),
            new Layout.Key(
                mode.isEmpty() ? "as in the paper" : mode,
                new Look(Look.NEUTRAL, look.fill(), Look.NO_LINE)));
      }
      panels.add(panel);
    }
    return Figure.named("cost-expansion", "Cost against expansion")
        .grid(
            panels,
            List.copyOf(legend.values()),
            "A marker is a run, for every α and ε; runs that nearly coincide share one. Down and left is better. Markers"
                + " below the grey line bought their low cost with larger balls."
                + yardstick.omissions(roundings),
            "No rounding has both a cover and an optimum or a bound to divide by.");
  }

  Figure sweep(Sweep sweep) {
    List<Trial> trials =
        sweep.lines().stream()
            .flatMap(line -> line.steps().stream())
            .flatMap(step -> step.group().trials().stream())
            .toList();
    // A posed expansion moves optimum and LP alike, so a ratio would hide its effect.
    Yardstick yardstick =
        sweep.option() && sweep.parameter().equals("expansion")
            ? Yardstick.NONE
            : Yardstick.widest(trials);
    List<String> settings = sweep.lines().stream().map(Sweep.Line::setting).distinct().toList();
    List<String> shown = settings.subList(0, Math.min(MOST_SETTINGS, settings.size()));
    List<Sweep.Line> lines =
        sweep.lines().stream().filter(line -> shown.contains(line.setting())).toList();
    List<Variant> variants = readable(lines.stream().map(Sweep.Line::variant).distinct().toList());
    boolean grows = trials.stream().anyMatch(Trial::rounding);
    double[] values =
        lines.stream()
            .flatMap(line -> line.steps().stream())
            .mapToDouble(Sweep.Step::number)
            .sorted()
            .toArray();
    Axis across =
        new Axis(sweep.parameter(), values[0] > 0 && values[values.length - 1] >= 10 * values[0]);
    List<Panel> panels = new ArrayList<>();
    for (String setting : shown) {
      Panel cost = new Panel(setting, across, Axis.linear(yardstick.title()));
      Panel price =
          new Panel(
              setting, across, grows ? Axis.linear("measured expansion") : Axis.log("seconds"));
      for (Sweep.Line line : lines) {
        if (line.setting().equals(setting) && variants.contains(line.variant())) {
          Look look = looks.of(line.variant());
          cost.line(look, points(line, group -> group.mean(yardstick::ratio)));
          price.line(
              look,
              points(
                  line,
                  group ->
                      grows
                          ? group.mean(Trial::expansion)
                          : Math.max(Figure.SHORTEST_TIME, group.typical(Trial::chargedSeconds))));
        }
      }
      panels.addAll(List.of(cost, price));
    }
    return Figure.named(sweep.name(), sweep.title())
        .grid(
            panels,
            variants.stream()
                .map(variant -> new Layout.Key(variant.label(), looks.of(variant)))
                .toList(),
            "Means over instances: what each value costs on the left, and its "
                + (grows ? "expansion" : "time")
                + " on the right. The table has every solver and setting."
                + yardstick.omissions(trials),
            "Its values are not numbers, or no run has a cover.");
  }

  /** Keeps one variant of each solver where there are many: the one with the fewest options. */
  private static List<Variant> readable(List<Variant> variants) {
    if (variants.size() <= MOST_LINES) {
      return variants;
    }
    Map<String, Variant> plainest = new TreeMap<>();
    variants.forEach(
        variant ->
            plainest.merge(variant.name(), variant, BinaryOperator.minBy(Variant.PLAINEST_FIRST)));
    return plainest.values().stream().limit(Figure.MOST_PANELS).toList();
  }

  private static List<Point> points(Sweep.Line line, ToDoubleFunction<Group> height) {
    return line.steps().stream()
        .map(step -> new Point(step.number(), height.applyAsDouble(step.group())))
        .toList();
  }
}
