package org.capcover.reports;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** Chooses the variants that a plot or a finding shows, where all would be too many to read. */
final class Selection {
  private static final int FEW = 8;
  private static final int MOST = 12;

  /** A variant joins a comparison only if it leaves this many common instances, or half of them. */
  private static final int FEWEST_COMMON = 5;

  /** The plainest way to run a solver comes first, and among those the most used. */
  static final Comparator<Group> PRINCIPAL_FIRST =
      Comparator.<Group, Boolean>comparing(group -> group.first().variant().spread())
          .thenComparing(group -> group.first().variant().polished())
          .thenComparingDouble(group -> group.first().run().solver().posed().expansion())
          .thenComparingInt(group -> -group.trials().size())
          .thenComparingInt(group -> group.first().variant().options().size());

  private Selection() {}

  /** Returns a group for every variant if they are few, and otherwise for one of each solver. */
  static List<Group> readable(List<Trial> trials) {
    List<Group> variants = Group.by(trials, Trial::label);
    return variants.size() <= FEW
        ? variants
        : principals(variants, Variant::name).stream().limit(MOST).toList();
  }

  /** Keeps the principal variant among those that share this key. */
  static List<Group> principals(List<Group> variants, Function<Variant, String> key) {
    Map<String, Group> chosen = new LinkedHashMap<>();
    for (Group group : variants) {
      chosen.merge(
          key.apply(group.first().variant()), group, BinaryOperator.minBy(PRINCIPAL_FIRST));
    }
    return List.copyOf(chosen.values());
  }

  /** Cuts variants down to the instances that all ran, leaving out one that shares too few. */
  static List<Group> onCommonInstances(List<Group> variants) {
    Set<String> common = new HashSet<>();
    Set<String> kept = new HashSet<>();
    for (Group group :
        variants.stream().sorted(Comparator.comparingInt(each -> -each.trials().size())).toList()) {
      Set<String> shared = new HashSet<>(group.instances());
      if (!kept.isEmpty()) {
        shared.retainAll(common);
      }
      if (shared.size() >= Math.min(FEWEST_COMMON, common.size() / 2.0)) {
        common = shared;
        kept.add(group.label());
      }
    }
    Set<String> instances = common;
    return variants.stream()
        .filter(group -> kept.contains(group.label()))
        .map(group -> group.where(trial -> instances.contains(trial.instance())))
        .toList();
  }
}
