package org.capcover.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.capcover.model.Ball;
import org.capcover.model.EuclideanSpace;
import org.capcover.model.GeographicSpace;
import org.capcover.model.GraphSpace;
import org.capcover.model.Instance;
import org.capcover.model.MatrixSpace;
import org.capcover.model.PairsSpace;
import org.capcover.model.Space;

/**
 * Seeded instances of at most 8 points and 7 balls, small enough for {@link BruteForce}. Seed after
 * seed walks through the five spaces. Places lie on a coarse grid, so ties and duplicates abound.
 */
public final class TinyInstances {
  public static final List<String> SPACES =
      List.of("euclidean", "geographic", "graph", "matrix", "pairs");

  private static final double METRES_PER_STEP = 1112;
  private static final double DEGREES_PER_STEP = 0.01;

  private final SplittableRandom random;
  private final String kind;
  private final int pointCount;
  private final int ballCount;

  private TinyInstances(long seed, SplittableRandom random) {
    this.random = random;
    kind = SPACES.get(Math.floorMod(seed, SPACES.size()));
    pointCount = random.nextInt(2, 9);
    ballCount = random.nextInt(2, 8);
  }

  /** Returns an instance that may have no cover. */
  public static Instance any(long seed) {
    return new TinyInstances(seed, new SplittableRandom(seed)).draw("tiny-" + seed);
  }

  /** Returns an instance that has a cover. */
  public static Instance feasible(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    while (true) {
      Instance instance = new TinyInstances(seed, random).draw("tiny-" + seed);
      long[] all = LongStream.generate(() -> 1).limit(instance.ballCount()).toArray();
      if (BruteForce.unserved(instance, 1, all) == 0) {
        return instance;
      }
    }
  }

  /**
   * Returns an instance with demands and capacities from thousands to trillions, each moved by a
   * unit that no floating-point tolerance can see. It may have no cover.
   */
  public static Instance magnified(long seed) {
    long[] factors = {1_000, 20_000, 200_000, 10_000_000, 3_000_000_000L, 1_000_000_000_000L};
    long factor = factors[Math.floorMod(seed, factors.length)];
    Instance small = feasible(seed);
    SplittableRandom random = new SplittableRandom(seed);
    long[] demands =
        Arrays.stream(small.demands())
            .map(demand -> (random.nextInt(6) == 0 ? demand : demand * factor) + random.nextInt(2))
            .toArray();
    List<Ball> balls =
        small.balls().stream()
            .map(
                ball ->
                    ball.withCapacity(Math.min(ball.capacity(), 30) * factor + random.nextInt(3)))
            .toList();
    return small.withDemands(demands).withBalls(balls).withName("magnified-" + seed);
  }

  /** Returns an instance on a line, with a centre for each ball. */
  public static Instance onLine(double[] points, double[] centers, Ball... balls) {
    return new Instance("line", new EuclideanSpace(1, points, centers), List.of(balls));
  }

  private Instance draw(String name) {
    Instance instance = new Instance(name, space(), balls());
    return random.nextInt(3) == 0
        ? instance.withDemands(random.longs(pointCount, 0, 4).toArray())
        : instance;
  }

  private List<Ball> balls() {
    boolean equalRadii = random.nextInt(3) == 0;
    int commonRadius = random.nextInt(1, 5);
    int capacityRule = random.nextInt(5);
    int commonCapacity = random.nextInt(1, 5);
    int weightRule = random.nextInt(6);
    boolean someRequired = random.nextInt(5) == 0;
    List<Ball> balls = new ArrayList<>();
    for (int ball = 0; ball < ballCount; ball++) {
      int radius = equalRadii ? commonRadius : random.nextInt(5);
      long capacity =
          switch (capacityRule) {
            case 0, 1 -> commonCapacity;
            case 2 -> radius + 1;
            case 3 -> radius >= commonRadius ? Ball.UNLIMITED : 2;
            default -> random.nextInt(6);
          };
      double weight =
          switch (weightRule) {
            case 0 -> random.nextInt(6);
            case 1 -> random.nextDouble(0.1, 3);
            default -> 1;
          };
      double length = kind.equals("geographic") ? radius * METRES_PER_STEP : radius;
      balls.add(new Ball(length, capacity, weight, someRequired && random.nextInt(3) == 0, null));
    }
    return balls;
  }

  private Space space() {
    int dimension = random.nextInt(1, 4);
    return switch (kind) {
      case "euclidean" ->
          new EuclideanSpace(
              dimension, grid(dimension * pointCount, 1), grid(dimension * ballCount, 1));
      case "geographic" ->
          new GeographicSpace(
              grid(2 * pointCount, DEGREES_PER_STEP), grid(2 * ballCount, DEGREES_PER_STEP));
      case "graph" ->
          new GraphSpace(
              vertices(pointCount),
              vertices(ballCount),
              vertices(2 * 9),
              random.ints(9, 1, 4).asDoubleStream().toArray());
      case "matrix" -> new MatrixSpace(pointCount, streetDistances());
      default -> pairs();
    };
  }

  private double[] grid(int count, double step) {
    return random.ints(count, 0, 5).mapToDouble(steps -> steps * step).toArray();
  }

  private int[] vertices(int count) {
    return random.ints(count, 0, 7).toArray();
  }

  /** Returns distances along the streets of a grid: a metric that is not Euclidean. */
  private double[][] streetDistances() {
    double[] points = grid(2 * pointCount, 1);
    double[][] distances = new double[ballCount][pointCount];
    for (double[] row : distances) {
      double[] center = grid(2, 1);
      Arrays.setAll(
          row,
          at -> Math.abs(points[2 * at] - center[0]) + Math.abs(points[2 * at + 1] - center[1]));
    }
    return distances;
  }

  private Space pairs() {
    int[] cells =
        IntStream.range(0, ballCount * pointCount).filter(cell -> random.nextInt(4) > 0).toArray();
    return new PairsSpace(
        pointCount,
        ballCount,
        Arrays.stream(cells).map(cell -> cell / pointCount).toArray(),
        Arrays.stream(cells).map(cell -> cell % pointCount).toArray(),
        grid(cells.length, 1));
  }
}
