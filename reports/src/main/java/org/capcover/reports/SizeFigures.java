package org.capcover.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.capcover.reports.chart.Panel;
import org.capcover.reports.chart.Panel.Axis;
import org.capcover.reports.chart.Panel.Point;

/** The plots against the number of points, with a panel for each family. */
final class SizeFigures {
  /** Sizes within this factor share a marker, since a reduction's size varies with its seed. */
  private static final double SIZE_STEP = 1.25;

  /** Families whose sizes span less than this factor are drawn only if none spans more. */
  private static final double SWEEP_SPAN = 1.5;

  private static final String POOLED =
      " Where the suite varies the size, only the families and solvers of that sweep are drawn. Instances of similar size share a marker.";

  private final Looks looks;
  private final List<Group> variants;
  private final List<Trial> trials;

  SizeFigures(Study study, Looks looks) {
    this.looks = looks;
    List<Group> families =
        Group.by(study.where(Trial::attempted), Trial::family).stream()
            .map(SizeFigures::sizeSweep)
            .toList();
    List<Group> swept =
        families.stream()
            .filter(
                family ->
                    family.max(SizeFigures::points) >= SWEEP_SPAN * family.min(SizeFigures::points))
            .toList();
    Stream<Group> drawn =
        swept.isEmpty() ? families.stream() : swept.stream().flatMap(SizeFigures::lines);
    variants = Selection.readable(drawn.flatMap(group -> group.trials().stream()).toList());
    trials = variants.stream().flatMap(group -> group.trials().stream()).toList();
  }

  /** Keeps the setting with the most sizes, so that sweeps over other parameters bend no line. */
  private static Group sizeSweep(Group family) {
    Map<Map<String, String>, List<Trial>> settings =
        family.trials().stream()
            .collect(
                Collectors.groupingBy(
                    trial -> Sweep.others(trial, "points"),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Group widest =
        settings.values().stream()
            .map(Group::new)
            .max(Comparator.comparingInt(group -> bySize(group).size()))
            .orElse(family);
    return bySize(widest).size() > 1 && !family.family().equals("file") ? widest : family;
  }

  /** Leaves out a variant that ran at one size only, unless none ran at more. */
  private static Stream<Group> lines(Group family) {
    List<Group> lines =
        Group.by(family.trials(), Trial::label).stream()
            .filter(variant -> bySize(variant).size() > 1)
            .toList();
    return lines.isEmpty() ? Stream.of(family) : lines.stream();
  }

  Figure ratio() {
    Yardstick yardstick = Yardstick.widest(trials);
    return Figure.named("ratio-size", "Cost against size")
        .grid(
            panels(Axis.linear(yardstick.title()), group -> group.mean(yardstick::ratio)),
            looks.legend(variants),
            "Means over instances. A rounding can lie below 1, because its balls grow."
                + POOLED
                + yardstick.omissions(trials),
            "No run has both a cover and an optimum or a bound to divide by.");
  }

  Figure time() {
    return Figure.named("time-size", "Time against size")
        .grid(
            panels(
                Axis.log("seconds"),
                group -> Math.max(Figure.SHORTEST_TIME, group.typical(Trial::chargedSeconds))),
            looks.legend(variants),
            "Shifted geometric means on logarithmic axes, so a slope is an exponent. A failed run counts with its"
                + " time limit, and times below a millisecond are drawn at one."
                + POOLED,
            "No solver ran on an instance with points.");
  }

  private List<Panel> panels(Axis up, ToDoubleFunction<Group> height) {
    List<Panel> panels = new ArrayList<>();
    for (Group family : Group.by(trials, Trial::family)) {
      Panel panel = new Panel(family.family(), Axis.log("points"), up);
      for (Group variant : Group.by(family.trials(), Trial::label)) {
        panel.line(
            looks.of(variant),
            bySize(variant).stream()
                .map(size -> new Point(size.mean(SizeFigures::points), height.applyAsDouble(size)))
                .toList());
      }
      panels.add(panel);
    }
    return panels;
  }

  private static List<Group> bySize(Group variant) {
    List<List<Trial>> sizes = new ArrayList<>();
    double limit = -1;
    for (Trial trial :
        variant.trials().stream()
            .sorted(Comparator.comparingDouble(SizeFigures::points))
            .toList()) {
      if (points(trial) >= limit) {
        sizes.add(new ArrayList<>());
        limit = points(trial) * SIZE_STEP;
      }
      sizes.get(sizes.size() - 1).add(trial);
    }
    return sizes.stream().map(Group::new).toList();
  }

  private static double points(Trial trial) {
    return trial.run().instance().points();
  }
}
