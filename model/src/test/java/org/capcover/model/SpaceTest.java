package org.capcover.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every space's probe against brute force. */
class SpaceTest {
  private static final int POINTS = 120;
  private static final int BALLS = 15;

  private final Random random = new Random(7);

  private void assertProbeAgrees(Space space, ToDoubleBiFunction<Integer, Integer> distance) {
    Space.Probe probe = space.probe();
    for (int ball = 0; ball < space.ballCount(); ball++) {
      int center = ball;
      double[] row =
          IntStream.range(0, POINTS)
              .mapToDouble(point -> distance.applyAsDouble(center, point))
              .toArray();
      int[] targets = random.ints(20, 0, POINTS).toArray();
      assertThat(probe.distances(ball, targets))
          .containsExactly(Arrays.stream(targets).mapToDouble(point -> row[point]).toArray());
      // A reach that equals some point's distance tests the boundary.
      for (double reach : new double[] {0, Math.min(row[targets[0]], 1e9), Double.MAX_VALUE}) {
        List<Integer> found = new ArrayList<>();
        probe.within(
            ball,
            reach,
            (point, measured) -> {
              assertThat(measured).isEqualTo(row[point]);
              found.add(point);
            });
        Collections.sort(found);
        assertThat(found)
            .isEqualTo(
                IntStream.range(0, POINTS).filter(point -> row[point] <= reach).boxed().toList());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 9})
  void euclideanWithManyTies(int dimension) {
    double[] points = random.ints(POINTS * dimension, -4, 5).asDoubleStream().toArray();
    double[] centers = random.ints(BALLS * dimension, -4, 5).asDoubleStream().toArray();
    assertProbeAgrees(
        new EuclideanSpace(dimension, points, centers),
        (ball, point) ->
            Math.sqrt(
                IntStream.range(0, dimension)
                    .mapToDouble(
                        axis ->
                            Math.pow(
                                points[point * dimension + axis] - centers[ball * dimension + axis],
                                2))
                    .sum()));
  }

  @Test
  void geographicAcrossPolesAndTheDateLine() {
    double[] places =
        IntStream.range(0, 2 * POINTS)
            .mapToDouble(index -> (random.nextInt(13) - 6) * (index % 2 == 0 ? 15.0 : 30.0))
            .toArray();
    GeographicSpace globe = new GeographicSpace(places, Arrays.copyOf(places, 2 * BALLS));
    assertProbeAgrees(globe, globe::distance);
  }

  @Test
  void greatCirclesAreInMetres() {
    GeographicSpace globe =
        new GeographicSpace(new double[] {90, 0, 0, -179.5}, new double[] {0, 179.5});
    assertThat(globe.distance(0, 0)).isCloseTo(10_007_557.2, within(0.1));
    assertThat(globe.distance(0, 1)).isCloseTo(111_195.08, within(0.01));
  }

  @Test
  void graphWithLoopsRepeatedEdgesAndSeveralComponents() {
    int vertices = 40;
    int[] ends = random.ints(2 * 45, 0, vertices).toArray();
    double[] lengths = random.ints(45, 0, 6).asDoubleStream().toArray();
    double[][] paths = unreachable(vertices, vertices);
    for (int end = 0; end < ends.length; end++) {
      paths[ends[end]][ends[end ^ 1]] = Math.min(paths[ends[end]][ends[end ^ 1]], lengths[end / 2]);
    }
    for (int via = 0; via < vertices; via++) {
      paths[via][via] = 0;
      for (double[] from : paths) {
        for (int to = 0; to < vertices; to++) {
          from[to] = Math.min(from[to], from[via] + paths[via][to]);
        }
      }
    }
    int[] points = random.ints(POINTS, 0, vertices).toArray();
    int[] centers = random.ints(BALLS, 0, vertices).toArray();
    assertProbeAgrees(
        new GraphSpace(points, centers, ends, lengths),
        (ball, point) -> paths[centers[ball]][points[point]]);
  }

  @Test
  void matrix() {
    double[][] table =
        Stream.generate(() -> random.doubles(POINTS).toArray())
            .limit(BALLS)
            .toArray(double[][]::new);
    assertProbeAgrees(new MatrixSpace(POINTS, table), (ball, point) -> table[ball][point]);
  }

  @Test
  void pairs() {
    int[] cells = random.ints(0, BALLS * POINTS).distinct().limit(500).toArray();
    double[] distances = random.doubles(cells.length).toArray();
    int[] balls = Arrays.stream(cells).map(cell -> cell / POINTS).toArray();
    int[] points = Arrays.stream(cells).map(cell -> cell % POINTS).toArray();
    double[][] table = unreachable(BALLS, POINTS);
    for (int pair = 0; pair < cells.length; pair++) {
      table[balls[pair]][points[pair]] = distances[pair];
    }
    assertProbeAgrees(
        new PairsSpace(POINTS, BALLS, balls, points, distances),
        (ball, point) -> table[ball][point]);
  }

  private static double[][] unreachable(int rows, int columns) {
    double[][] table = new double[rows][columns];
    Arrays.stream(table).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    return table;
  }
}
