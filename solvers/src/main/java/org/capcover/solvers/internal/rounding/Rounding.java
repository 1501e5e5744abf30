package org.capcover.solvers.internal.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.capcover.model.Cover;
import org.capcover.model.EuclideanSpace;
import org.capcover.model.Fractional;
import org.capcover.model.Instance;
import org.capcover.model.Posed;
import org.capcover.model.Verdict;
import org.capcover.model.Verifier;
import org.capcover.solvers.BrokenGuaranteeException;
import org.capcover.solvers.Guarantee;
import org.capcover.solvers.SolveOptions;
import org.capcover.solvers.SolveOptions.Option;
import org.capcover.solvers.internal.Algorithm;
import org.capcover.solvers.internal.Deadline;
import org.capcover.solvers.internal.Job;
import org.capcover.solvers.internal.Outcome;

/**
 * The five roundings of the paper, as solvers. Each takes a feasible fractional solution through
 * the {@link Pipeline} in near-linear time, and promises a factor on that solution's cost and a
 * factor on the radii. All need a metric, equal weights and monotonic capacities.
 *
 * <p>Source: Bandyapadhyay, Bhowmick, Inamdar and Varadarajan, <i>Capacitated Covering Problems in
 * Geometric Spaces</i>, arXiv 1707.05170.
 */
public final class Rounding implements Algorithm {
  private static final double DEFAULT_EPSILON = 0.1;
  private static final double DEFAULT_SOFT_ALPHA = 0.5;

  /** Polish leaves the rest of the time to the verifier. */
  private static final double POLISH_SHARE_OF_TIME = 0.8;

  private enum Kind {
    METRIC("round-metric", "LP rounding for monotonic capacities: cost 21, expansion 9"),
    UNIFORM("round-uniform", "LP rounding for equal capacities: cost 21, expansion 6.47"),
    EUCLIDEAN("round-euclidean", "LP rounding in Euclidean space: expansion 1 + epsilon"),
    EQUAL_RADII(
        "round-equal-radii", "LP rounding for equal Euclidean radii: expansion 1 + epsilon"),
    SOFT("round-soft", "LP rounding with copies allowed: cost 4, expansion 3");

    private final String solverName;
    private final String description;

    Kind(String solverName, String description) {
      this.solverName = solverName;
      this.description = description;
    }
  }

  private final Kind kind;

  private Rounding(Kind kind) {
    this.kind = kind;
  }

  public static List<Rounding> all() {
    return Arrays.stream(Kind.values()).map(Rounding::new).toList();
  }

  @Override
  public String name() {
    return kind.solverName;
  }

  @Override
  public String description() {
    return kind.description;
  }

  @Override
  public Set<Option> options() {
    Set<Option> options = EnumSet.of(Option.ALPHA, Option.FRACTIONAL, Option.POLISH, Option.AUDIT);
    if (kind == Kind.EUCLIDEAN || kind == Kind.EQUAL_RADII) {
      options.add(Option.EPSILON);
    } else if (kind == Kind.SOFT) {
      options.add(Option.SOFT);
    }
    return options;
  }

  @Override
  public Posed posed(SolveOptions options) {
    return new Posed(options.posed().expansion(), kind == Kind.SOFT);
  }

  @Override
  public Optional<String> refusal(Instance instance, SolveOptions options) {
    return switch (kind) {
      case METRIC, SOFT ->
          Preconditions.metric(instance).or(() -> Preconditions.monotonic(instance));
      case UNIFORM ->
          Preconditions.metric(instance).or(() -> Preconditions.equalCapacities(instance));
      case EUCLIDEAN ->
          Preconditions.euclidean(instance).or(() -> Preconditions.monotonic(instance));
      case EQUAL_RADII ->
          Preconditions.euclidean(instance).or(() -> Preconditions.equalRadii(instance));
    };
  }

  @Override
  public Guarantee guarantee(Instance instance, SolveOptions options) {
    return plan(instance, options).promise().guarantee();
  }

  /** Returns the threshold between light and heavy balls that it uses with these options. */
  public double alpha(SolveOptions options) {
    return options
        .alpha()
        .orElse(kind == Kind.SOFT ? DEFAULT_SOFT_ALPHA : Promise.LARGEST_PROVEN_ALPHA);
  }

  /** Returns the stages, not yet run, for a feasible solution of the problem that it poses. */
  public Pipeline pipeline(Job job, Fractional fractional) {
    return new Pipeline(job, plan(job.instance(), job.options()), fractional);
  }

  private Plan plan(Instance instance, SolveOptions options) {
    double alpha = alpha(options);
    double epsilon = options.epsilon().orElse(DEFAULT_EPSILON);
    int dimension = instance.space() instanceof EuclideanSpace space ? space.dimension() : 0;
    Plan plan =
        switch (kind) {
          case METRIC -> Plan.metric(alpha);
          case UNIFORM -> Plan.uniform(alpha);
          case EUCLIDEAN -> Plan.euclidean(alpha, epsilon, dimension);
          case EQUAL_RADII -> Plan.equalRadii(alpha, epsilon, dimension);
          case SOFT -> Plan.soft(alpha);
        };
    return TriangleCheck.breach(instance, options.posed().expansion()).isPresent()
        ? plan.withoutPromise()
        : plan;
  }

  @Override
  public Outcome solve(Job job) {
    Deadline clock = job.deadline();
    List<String> notes = new ArrayList<>(caveats(job));
    double started = clock.elapsed();
    Source source = Source.of(job, alpha(job.options()));
    double sourced = clock.elapsed();
    Pipeline pipeline = pipeline(job, source.fractional());
    Cover cover = pipeline.round();
    Map<String, Double> metrics = new TreeMap<>(pipeline.metrics());
    metrics.put("roundingSeconds", clock.elapsed() - sourced);
    metrics.put("lpSeconds", sourced - started);
    metrics.put("fractionalCost", source.fractional().cost(job.instance()));
    metrics.putAll(source.metrics());
    notes.addAll(source.notes());
    if (job.options().polish()) {
      cover = polished(job, cover, metrics, notes);
    }
    Double bound = source.lowerBound();
    boolean proven = bound != null && isOptimal(job, cover, bound);
    return new Outcome(cover, proven, bound, null, List.of(), metrics, notes);
  }

  private List<String> caveats(Job job) {
    Optional<String> breach =
        TriangleCheck.breach(job.instance(), job.options().posed().expansion());
    if (breach.isPresent()) {
      return List.of(
          "No guarantee is claimed, since the distances break the triangle inequality: "
              + breach.get()
              + ".");
    }
    return kind != Kind.SOFT && alpha(job.options()) > Promise.LARGEST_PROVEN_ALPHA
        ? List.of("No factor on the cost is proven for alpha above 3/8.")
        : List.of();
  }

  private Cover polished(Job job, Cover cover, Map<String, Double> metrics, List<String> notes) {
    Posed posed = job.options().posed();
    double allowed = posed.expansion() * guarantee(job.instance(), job.options()).expansion();
    Verdict verdict = Verifier.verify(job.instance(), cover, new Posed(allowed, posed.soft()));
    if (!verdict.valid()) {
      throw new BrokenGuaranteeException(
          name() + " returned an invalid cover: " + verdict.faults().get(0));
    }
    metrics.put("unpolishedCost", verdict.cost());
    metrics.put("unpolishedExpansion", verdict.expansion());
    Deadline deadline = job.deadline().within(job.deadline().remaining() * POLISH_SHARE_OF_TIME);
    Polish polish = new Polish(job, cover, deadline);
    Cover result = polish.run(verdict.expansion());
    if (polish.cutShort()) {
      notes.add("Polishing stopped early, at its limit of time or memory.");
    }
    return result;
  }

  /** All weights are equal, so the bound rounds up to a whole number of balls. */
  private static boolean isOptimal(Job job, Cover cover, double bound) {
    double weight = job.instance().ballCount() == 0 ? 0 : job.instance().ball(0).weight();
    long count = IntStream.range(0, cover.openCount()).mapToLong(cover::copies).sum();
    return (weight == 0 || (double) count <= Math.ceil(bound / weight * (1 - 1e-12) - 1e-6))
        && IntStream.range(0, cover.rowCount())
            .allMatch(row -> Pairs.find(job.incidence(), cover.ball(row), cover.point(row)) >= 0);
  }
}
