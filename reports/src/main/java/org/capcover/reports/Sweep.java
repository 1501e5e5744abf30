package org.capcover.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.capcover.reports.table.Numbers;
import org.capcover.reports.table.Sheet;

/**
 * How results change with one solver option or instance parameter, all else being equal.
 *
 * @param option whether the parameter is a solver's
 */
record Sweep(String parameter, boolean option, List<Line> lines) {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  /**
   * One variant in one setting, over the values of the parameter.
   *
   * @param setting the family, and those other parameters that tell its lines apart
   */
  record Line(String setting, Variant variant, List<Step> steps) {
    Step first() {
      return steps.get(0);
    }

    Step last() {
      return steps.get(steps.size() - 1);
    }
  }

  /** The trials at one value. */
  record Step(String value, Group group) {
    /** Returns the value as a number, or NaN if it is a word. */
    double number() {
      return NUMBER.matcher(value).matches() ? Double.parseDouble(value) : Double.NaN;
    }
  }

  /** Finds every sweep that the suite holds. */
  static List<Sweep> all(Study study) {
    List<Trial> trials = study.where(Trial::attempted);
    List<Sweep> sweeps = new ArrayList<>();
    for (String option : varying(trials, trial -> trial.variant().options())) {
      sweeps.add(new Sweep(option, true, overOption(trials, option)));
    }
    for (String parameter : varying(trials, Sweep::parameters)) {
      if (!parameter.equals("file")) {
        sweeps.add(new Sweep(parameter, false, overParameter(trials, parameter)));
      }
    }
    return sweeps.stream().filter(sweep -> !sweep.lines().isEmpty()).toList();
  }

  private static Map<String, String> parameters(Trial trial) {
    return trial.run().instance().parameters();
  }

  private static List<String> varying(
      List<Trial> trials, Function<Trial, Map<String, String>> settings) {
    Map<String, Set<String>> values = new TreeMap<>();
    for (Trial trial : trials) {
      settings
          .apply(trial)
          .forEach(
              (name, value) -> values.computeIfAbsent(name, unused -> new HashSet<>()).add(value));
    }
    return values.entrySet().stream()
        .filter(each -> each.getValue().size() > 1)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static List<Line> overOption(List<Trial> trials, String option) {
    Function<Trial, String> value =
        trial ->
            trial.variant().options().getOrDefault(option, option.equals("expansion") ? "1" : "");
    List<Trial> having = trials.stream().filter(trial -> !value.apply(trial).isEmpty()).toList();
    List<Line> lines = new ArrayList<>();
    for (Group group :
        Group.by(having, Trial::family, trial -> trial.variant().without(option).label())) {
      // A value that also ran on further instances must not be judged by those.
      Map<String, Set<String>> tried =
          group.trials().stream()
              .collect(
                  Collectors.groupingBy(
                      Trial::instance, Collectors.mapping(value, Collectors.toSet())));
      Set<String> widest =
          group.trials().stream()
              .map(trial -> tried.getOrDefault(trial.instance(), Set.of()))
              .max(Comparator.comparingInt(Set::size))
              .orElseThrow();
      if (widest.size() > 1) {
        Group common = group.where(trial -> widest.equals(tried.get(trial.instance())));
        lines.add(
            new Line(
                group.family(), group.first().variant().without(option), steps(common, value)));
      }
    }
    return lines;
  }

  private static List<Line> overParameter(List<Trial> trials, String parameter) {
    Function<Trial, String> value = trial -> parameters(trial).getOrDefault(parameter, "");
    List<Trial> having = trials.stream().filter(trial -> !value.apply(trial).isEmpty()).toList();
    Map<Map<String, String>, String> settings = new HashMap<>();
    Function<Trial, String> setting =
        trial ->
            settings.computeIfAbsent(
                parameters(trial), unused -> Runs.pairs(others(trial, parameter)));
    List<Group> groups =
        Group.by(having, Trial::family, setting, Trial::label).stream()
            .filter(group -> group.trials().stream().map(value).distinct().count() > 1)
            .toList();
    Map<String, Set<Map<String, String>>> inFamily =
        groups.stream()
            .collect(
                Collectors.groupingBy(
                    Group::family,
                    Collectors.mapping(
                        group -> others(group.first(), parameter), Collectors.toSet())));
    List<Line> lines = new ArrayList<>();
    for (Group group : groups) {
      Set<Map<String, String>> siblings = inFamily.getOrDefault(group.family(), Set.of());
      Map<String, String> telling = others(group.first(), parameter);
      telling
          .entrySet()
          .removeIf(
              entry ->
                  siblings.stream()
                      .allMatch(other -> entry.getValue().equals(other.get(entry.getKey()))));
      lines.add(
          new Line(
              (group.family() + " " + Runs.pairs(telling)).strip(),
              group.first().variant(),
              steps(group, value)));
    }
    return lines;
  }

  /** Returns what has to be equal along a line. The balls may grow with the points. */
  static Map<String, String> others(Trial trial, String parameter) {
    Map<String, String> others = new HashMap<>(parameters(trial));
    others.remove(parameter);
    if (parameter.equals("points")) {
      others.remove("balls");
    }
    return others;
  }

  private static List<Step> steps(Group group, Function<Trial, String> value) {
    return Group.by(group.trials(), value).stream()
        .map(step -> new Step(value.apply(step.first()), step))
        .sorted(Comparator.comparingDouble(Step::number))
        .toList();
  }

  /** Returns the name of its files. An option and a parameter may share a word, as alpha does. */
  String name() {
    return (option ? "sweep-" : "sweep-instance-")
        + Sheet.slug(parameter.replaceAll("(?=[A-Z])", "-"), "-");
  }

  String title() {
    return "Sweep over " + (option ? "the option " : "the instances' ") + parameter;
  }

  Sheet sheet() {
    record Row(Line line, Step step) {
      Group group() {
        return step.group();
      }
    }
    return Sheet.over(
            lines.stream()
                .flatMap(line -> line.steps().stream().map(step -> new Row(line, step)))
                .toList())
        .text("Instances", row -> row.line().setting())
        .text("Solver", row -> row.line().variant().label())
        .text(parameter, row -> row.step().value())
        .tally("Failed", row -> row.group().count(trial -> !trial.covered()))
        .number(
            "Mean cost", row -> row.group().mean(Trial::cost), cost -> Numbers.significant(cost, 4))
        .estimate("Cost / optimum", row -> row.group().values(Trial::toOptimum))
        .ratio("Cost / bound†", row -> row.group().mean(Trial::toBound))
        .ratio("Cost / LP", row -> row.group().mean(Trial::toLp))
        .ratio("Mean expansion", row -> row.group().mean(Trial::expansion))
        .ratio("Fair ratio", row -> row.group().where(Trial::rounding).mean(Trial::toFairOptimum))
        .seconds("Seconds", row -> row.group().typical(Trial::chargedSeconds))
        .build(
            name(),
            title(),
            (option
                    ? "All values of a solver ran on the same instances."
                    : "The instances' other parameters are equal.")
                + QualitySheets.ESTIMATES
                + QualitySheets.BOUNDS);
  }
}
