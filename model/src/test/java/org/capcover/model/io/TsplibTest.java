package org.capcover.model.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capcover.model.Ball;
import org.capcover.model.Containment;
import org.capcover.model.CoordinateSpace;
import org.capcover.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibTest extends FileFixture {
  private static String coordinates(String type, String... places) {
    return "DIMENSION: "
        + places.length
        + "\nEDGE_WEIGHT_TYPE: "
        + type
        + "\nNODE_COORD_SECTION\n"
        + IntStream.range(0, places.length)
            .mapToObj(node -> (node + 1) + " " + places[node] + "\n")
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 9999 1 2 3 1 9999 4 5 2 4 9999 6 3 5 6 9999",
    "LOWER_ROW, 1 2 4 3 5 6",
    "UPPER_COL, 1 2 4 3 5 6",
    "LOWER_COL, 1 2 3 4 5 6",
    "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
    "UPPER_DIAG_COL, 0 1 0 2 4 0 3 5 6 0",
    "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_COL, 0 1 2 3 0 4 5 0 6 0"
  })
  void everyLayoutGivesTheSameInstance(String layout, String entries) {
    String expected = json(read(Samples.TSPLIB_MATRIX, RADIUS_5));
    assertThat(expected).contains("[2, 4, 0, 6]");
    assertThat(json(read(Samples.explicit(layout, entries.replace(" 4", "\n4")), RADIUS_5)))
        .isEqualTo(expected);
  }

  @Test
  void readsTheSpellingsInTheWild() {
    String wild =
        "NAME:tiny.tsp\rCOMMENT : one\rCOMMENT : two\rDIMENSION:3\rEDGE_WEIGHT_TYPE : EUC_2D \rNODE_COORD_SECTION\r"
            + " 001\t0 0\r\r2 3.0 4\r3 1.5e+03 0\rDISPLAY_DATA_SECTION\r1 9 9\r2 8 8\r3 7 7";
    assertThat(json(read(wild, RADIUS_5))).isEqualTo(json(read(Samples.TSPLIB, RADIUS_5)));
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D,0 0,1 1,1.41421",
    "CEIL_2D,0 0,1 1,1.41421",
    "EUC_3D,0 0 0,1 2 2,3",
    "ATT,0 0,30 10,10",
    "MAN_2D,0 0,3 -4,7",
    "MAX_3D,0 0 0,3 -4 1,4",
    "GEO,0 -0.30,0 0.30,111.32387"
  })
  void theRadiusIsInTheFilesUnit(String type, String from, String to, double expected) {
    Instance instance = read(coordinates(type, from, to), PLAIN.withRadius(1));
    assertThat(distance(instance, 0, 1) / instance.ball(0).radius())
        .isCloseTo(expected, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"EUC_2D,0.5", "EUC_2D,100000", "CEIL_2D,1", "CEIL_2D,100000", "ATT,1", "GEO,1.13"})
  void roundingHoldsExactlyThePointsWithinTheRoundedDistance(String type, double step) {
    Random random = new Random(3);
    double[][] places =
        Stream.generate(() -> random.ints(2, -15, 16).mapToDouble(value -> value * step).toArray())
            .limit(60)
            .toArray(double[][]::new);
    String text =
        coordinates(
            type,
            Arrays.stream(places).map(place -> place[0] + " " + place[1]).toArray(String[]::new));
    for (int trial = 1; trial < 20; trial++) {
      double radius = Math.max(1, rounded(type, places[0], places[trial]) - trial % 2);
      Instance instance = read(text, PLAIN.withRadius(radius).withTsplibRounding(true));
      assertThat(instance.space()).isInstanceOf(CoordinateSpace.class);
      for (int point = 0; point < places.length; point++) {
        assertThat(Containment.contains(distance(instance, 0, point), instance.ball(0).radius(), 1))
            .isEqualTo(rounded(type, places[0], places[point]) <= radius);
      }
    }
  }

  /** The distance functions as TSPLIB defines them. */
  private static double rounded(String type, double[] from, double[] to) {
    double squares = Math.pow(from[0] - to[0], 2) + Math.pow(from[1] - to[1], 2);
    double q1 = Math.cos(radians(from[1]) - radians(to[1]));
    double q2 = Math.cos(radians(from[0]) - radians(to[0]));
    double q3 = Math.cos(radians(from[0]) + radians(to[0]));
    return switch (type) {
      case "EUC_2D" -> Math.floor(Math.sqrt(squares) + 0.5);
      case "CEIL_2D" -> Math.ceil(Math.sqrt(squares));
      case "ATT" -> Math.ceil(Math.sqrt(squares / 10));
      default -> Math.floor(6378.388 * Math.acos(0.5 * ((1 + q1) * q2 - (1 - q1) * q3)) + 1);
    };
  }

  private static double radians(double value) {
    return 3.141592 * ((int) value + 5 * (value - (int) value) / 3) / 180;
  }

  @Test
  void aVehicleRoutingFileGivesDemandsAndACapacity() {
    Instance instance =
        read(
            Samples.TSPLIB.replace(
                "EOF", "CAPACITY : 9\nDEMAND_SECTION\n1 0\n3 4\n2 6\nDEPOT_SECTION\n1\n-1"),
            RADIUS_5);
    assertThat(instance.demands()).containsExactly(0, 6, 4);
    assertThat(instance.ball(2)).isEqualTo(new Ball(5, 9, 1, false, "3"));
  }

  @Test
  void namesTheLineOfAFault() {
    assertRefused(Samples.TSPLIB, PLAIN, "--radius");
    assertRefused(
        Samples.TSPLIB.replace(": 3", ": 4"), RADIUS_5, "line 9", "calls for 4 nodes, but after 3");
    assertRefused(Samples.TSPLIB.replace(": 3", ": 2"), RADIUS_5, "line 8", "more follow");
    assertRefused(
        Samples.TSPLIB.replace(": 3", ": 2000000000"), RADIUS_5, "line 3", "limit of 50000000");
    assertRefused(Samples.TSPLIB.replace("3 4", "3 NaN"), RADIUS_5, "line 7", "\"NaN\"");
    assertRefused(
        Samples.TSPLIB.replace("3 4", "3"), RADIUS_5, "line 7", "ends before a coordinate");
    assertRefused(Samples.TSPLIB.replace("2 3 4", "1 3 4"), RADIUS_5, "line 7", "listed twice");
    assertRefused(Samples.TSPLIB.replace("EUC_2D", "XRAY1"), RADIUS_5, "line 4", "XRAY1");
    assertRefused(Samples.explicit("UPPER_ROW", "1 2 3 4 5"), RADIUS_5, "calls for 6 distances");
    assertRefused(
        Samples.TSPLIB_MATRIX.replace(": 4", ": 90000"), RADIUS_5, "limit of 500000000 entries");
  }
}
