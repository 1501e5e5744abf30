package org.capcover.solvers.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import org.capcover.solvers.internal.Deadline;

/**
 * The anytime search on one problem. It raises the bound, builds a cover from the fractional
 * solution, and then improves region after region by {@link Walk}s until the cover meets the bound.
 *
 * <p>Every choice depends on counted work, not on the clock, so one thread with a limit on its
 * steps is repeatable.
 */
public final class Search {
  /** The bound is good enough to guide the search once it is about this close to the LP. */
  private static final double GUIDING_ACCURACY = 0.003;

  private static final double CORE = 0.3;
  private static final double TILT = 2;
  private static final double W0 = 100;
  private static final double SW0 = 10;
  private static final double SIDE = 0.25;
  private static final double SLOP = 0;
  private static final double VARY = 0;

  private final Problem problem;
  private final Relaxation relaxation;
  private final Incumbent incumbent;
  private final SplittableRandom seeds;
  private final long stepLimit;
  private final double setupSeconds;
  private Runnable onChange = () -> {};
  private final AtomicLong stepsLeft;
  private volatile Valuation valuation;
  private long walkWork;

  /** Builds a first cover, whatever the time. */
  public Search(Problem problem, long seed, long stepLimit) {
    Deadline clock = Deadline.never();
    this.problem = problem;
    this.stepLimit = stepLimit;
    seeds = new SplittableRandom(seed);
    stepsLeft = new AtomicLong(stepLimit);
    relaxation = new Relaxation(problem);
    valuation = relaxation.best();
    incumbent = new Incumbent(problem);
    incumbent.offer(Construction.build(problem, valuation, relaxation.openings()));
    setupSeconds = clock.elapsed();
  }

  /**
   * Calls the listener now, and from any of the threads whenever cost or bound may have changed.
   */
  public void watch(Runnable listener) {
    onChange = listener;
    listener.run();
  }

  /** Brings a deadline forward by about what the last region and writing out the cover take. */
  public Deadline leavingTimeToFinish(Deadline deadline) {
    return deadline.within(deadline.remaining() - setupSeconds / 4);
  }

  /** Returns the number of steps taken so far. */
  public long steps() {
    return stepLimit - stepsLeft.get();
  }

  public Incumbent incumbent() {
    return incumbent;
  }

  /** Returns the prices with the best bound so far. */
  public Valuation valuation() {
    return valuation;
  }

  /** Returns the bound that the prices prove, rounded up where costs are whole. */
  public double bound() {
    return Math.min(incumbent.cost(), problem.provenBy(valuation.value));
  }

  public boolean solved() {
    return problem.closesGap(bound(), incumbent.cost());
  }

  /** Raises the bound until it can guide the search, and builds a cover from it. */
  public void prepare(Deadline deadline) {
    // Building the cover takes about as long as building the first one did.
    Deadline toBuild = deadline.within(deadline.remaining() - setupSeconds);
    long before = relaxation.work();
    while (!solved()
        && !toBuild.passed()
        && relaxation.uncertainty() > GUIDING_ACCURACY * valuation.value
        && relaxation.work() < 1000L * problem.incidence.pairCount()) {
      raiseBound(toBuild);
    }
    if (!solved() && relaxation.work() > before && deadline.remaining() > setupSeconds / 2) {
      incumbent.offer(Construction.build(problem, valuation, relaxation.openings()));
      onChange.run();
    }
  }

  /** Searches until the cover meets the bound, the steps are used up, or the deadline passes. */
  public void run(Deadline deadline, int threads) {
    AtomicBoolean failed = new AtomicBoolean();
    Deadline end = deadline.orWhen(() -> failed.get() || solved() || stepsLeft.get() <= 0);
    List<Runnable> workers = new ArrayList<>();
    for (int thread = 0; thread < threads; thread++) {
      boolean tendsBound = thread == 0;
      SplittableRandom random = seeds.split();
      workers.add(() -> work(end, random, tendsBound));
    }
    Parallel.run(workers, failed);
  }

  private void work(Deadline end, SplittableRandom random, boolean tendsBound) {
    Schedule schedule = new Schedule();
    while (!end.passed()) {
      if (tendsBound && relaxation.work() < boundShare() * walkWork) {
        raiseBound(end);
      } else {
        long spent = improveRegion(end, schedule, random);
        if (tendsBound) {
          walkWork += spent;
        }
      }
    }
  }

  /** The bound gets a real share of the work only while it may still prove something more. */
  private double boundShare() {
    double hope = problem.provenBy(valuation.value + relaxation.uncertainty());
    if (problem.closesGap(hope, incumbent.cost())) {
      return 2;
    }
    return hope - bound() > 1e-4 * bound() ? 0.25 : 0.02;
  }

  private void raiseBound(Deadline deadline) {
    relaxation.advance(deadline);
    valuation = relaxation.best();
    onChange.run();
  }

  /** Returns the work spent. */
  private long improveRegion(Deadline end, Schedule schedule, SplittableRandom random) {
    Valuation prices = valuation;
    double gap = incumbent.cost() - problem.leastSaving(incumbent.cost()) - prices.value + 1e-6;
    double core = problem.capacitated ? CORE * vary(random) : 1;
    IntPredicate promising =
        ball ->
            problem.capacity[ball] > 0
                && prices.reducedCost[ball] <= Math.min(gap, core * problem.weight[ball]);
    int openBalls = incumbent.openCount();
    int size = schedule.nextSize(openBalls);
    Region region =
        size == Region.ALL ? incumbent.whole(promising) : incumbent.hold(size, promising, random);
    Problem part = region.problem();
    Valuation local = prices.on(part);
    Walk walk =
        new Walk(
            part,
            region.cover(),
            local,
            part.capacitated ? W0 * vary(random) * vary(random) : SW0,
            TILT * vary(random),
            random);
    long patience = schedule.patience(size, openBalls);
    int improvements = 0;
    while (!part.closesGap(part.provenBy(local.value), part.cost(walk.best()))
        && findCover(walk, patience, end)) {
      improvements++;
      if (region.isWhole()) {
        publish(region, walk);
      }
    }
    int[] found = walk.best();
    walk.allowEqualCost();
    if (findCover(walk, (long) (SIDE * patience), end)
        && waste(local, walk.best()) <= waste(local, found) + SLOP) {
      found = walk.best();
    }
    if (found != region.cover()) {
      incumbent.improve(region, found);
      onChange.run();
    }
    incumbent.release(region);
    long spent = walk.work() + 10L * part.incidence.pairCount() + 100;
    stepsLeft.decrementAndGet();
    schedule.record(spent, improvements);
    return spent;
  }

  private static double vary(SplittableRandom random) {
    return StrictMath.pow(2, VARY * (2 * random.nextDouble() - 1));
  }

  private double waste(Valuation local, int[] cover) {
    return problem.capacitated
        ? Arrays.stream(cover).mapToDouble(ball -> local.reducedCost[ball]).sum()
        : 0;
  }

  private void publish(Region region, Walk walk) {
    incumbent.improve(region, walk.best());
    onChange.run();
  }

  private boolean findCover(Walk walk, long patience, Deadline end) {
    long taken = 0;
    long checkedAt = walk.work();
    long allowed = Math.min(patience, stepsLeft.get());
    boolean found = false;
    while (!found && taken < allowed) {
      found = walk.step();
      taken++;
      if (walk.work() - checkedAt > 20_000) {
        checkedAt = walk.work();
        if (end.passed()) {
          break;
        }
      }
    }
    stepsLeft.addAndGet(-taken);
    return found;
  }
}
