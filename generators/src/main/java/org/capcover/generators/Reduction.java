package org.capcover.generators;

import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.capcover.model.Ball;
import org.capcover.model.Cover;
import org.capcover.model.Instance;
import org.capcover.model.PairsSpace;
import org.capcover.model.Posed;
import org.capcover.model.SourceProblem;
import org.capcover.model.Verifier;
import org.capcover.model.internal.IntList;

/** Relates an instance that a hardness reduction built to the source problem that it keeps. */
public final class Reduction {
  private final ReductionFamily family;
  private final Instance instance;
  private final SourceProblem source;

  private Reduction(ReductionFamily family, Instance instance, SourceProblem source) {
    this.family = family;
    this.instance = instance;
    this.source = source;
  }

  /** Returns the reduction that built this instance, or nothing if none that we know did. */
  public static Optional<Reduction> of(Instance instance) {
    return instance
        .source()
        .flatMap(
            source ->
                Generators.all().stream()
                    .filter(
                        generator ->
                            generator instanceof ReductionFamily
                                && generator.name().equals(source.reduction()))
                    .findFirst()
                    .map(
                        generator -> new Reduction((ReductionFamily) generator, instance, source)));
  }

  public SourceProblem source() {
    return source;
  }

  /** Returns what the source problem calls its sets: "sets" or "triples". */
  public String setsAreCalled() {
    return family.setsAreCalled();
  }

  /**
   * Returns the source problem as an uncapacitated instance in a {@code pairs} space, with a point
   * for each element and a ball for each set. Its optimum is the fewest sets or triples that cover
   * every element.
   */
  public Instance sourceInstance() {
    IntList balls = new IntList();
    IntList points = new IntList();
    for (int set = 0; set < source.sets().size(); set++) {
      for (int element : source.sets().get(set).stream().distinct().toList()) {
        balls.add(set);
        points.add(element);
      }
    }
    int setCount = source.sets().size();
    return new Instance(
        instance.name() + "-source",
        new PairsSpace(
            source.elements(),
            setCount,
            balls.toArray(),
            points.toArray(),
            new double[balls.size()]),
        Collections.nCopies(setCount, Ball.of(1, Ball.UNLIMITED)));
  }

  /**
   * Returns what the paper predicts for the reduced instance, given the proven optimum of {@link
   * #sourceInstance}. These are claims to measure, not facts: the one for 3DM with expansion fails
   * on some instances. Every reduction gives:
   *
   * <ul>
   *   <li>{@code predictedLow}, {@code predictedHigh}: the optimum under hard capacities lies
   *       between them, both included. They are equal except for {@code weighted-set-cover}.
   *   <li>{@code claimedUpToExpansion}: the paper claims that for every expansion from 1 up to and
   *       including this. It is the constant c, but for {@code set-cover} just below 3.
   * </ul>
   *
   * <p>{@code 3dm}, with N elements on each side, adds:
   *
   * <ul>
   *   <li>{@code elementBalls}: the paper's 𝔅, so that the prediction is 𝔅 + the source optimum.
   *   <li>{@code perfectMatchingCost}: 𝔅 + N, the optimum if a perfect matching exists (the first
   *       corollary).
   *   <li>{@code matchedShare}: α, the size of a maximum matching over N.
   *   <li>{@code imperfectMatchingBound}: 𝔅 + αN + 3(1 − α)N/2, below which the optimum does not
   *       lie (the second corollary).
   *   <li>{@code corollaryGap}: the second value over the first, 1 + (1 − α)/(8(3p + 1)).
   * </ul>
   *
   * <p>The last three are left out where a bounded search cannot prove a matching maximum.
   */
  public Map<String, Double> predictions(double sourceOptimum) {
    return Collections.unmodifiableMap(new TreeMap<>(family.predictions(source, sourceOptimum)));
  }

  /** Maps a valid cover of the instance, at any expansion, to a verified cover of the source. */
  public MappedCover mapBack(Cover cover) {
    if (instance.ballCount() != family.ballCount(source)) {
      return MappedCover.failed(
          "the instance's balls are not those that the reduction builds from its source problem");
    }
    MappedCover mapped = family.chooseSets(source, cover);
    return mapped.failure().isPresent() ? mapped : verified(mapped);
  }

  private MappedCover verified(MappedCover mapped) {
    Cover.Builder cover = Cover.builder();
    BitSet covered = new BitSet();
    for (int set : mapped.sets()) {
      cover.open(set, 1);
      for (int element : source.sets().get(set)) {
        if (!covered.get(element)) {
          covered.set(element);
          cover.assign(element, set, 1);
        }
      }
    }
    return Verifier.verify(sourceInstance(), cover.build(), Posed.PLAIN).valid()
        ? mapped
        : MappedCover.failed(
            "element "
                + covered.nextClearBit(0)
                + " is in none of the "
                + setsAreCalled()
                + " whose balls are open; the cover reaches its points only by expanding or copying other balls");
  }
}
