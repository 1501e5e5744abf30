package org.capcover.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.capcover.model.Instance;
import org.capcover.model.Solution;
import org.capcover.model.io.InstanceFiles;
import org.capcover.model.io.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads other people's files as they are, and proves the optima that are known for them. */
class PublicAnswersTest {
  private static final String ROADS =
      "sf/SF_network_distance_candidateStore_16_censusTract_205_new.csv";

  private static Instance read(String name, ReadOptions options) {
    return InstanceFiles.read(SharedData.file("public/" + name), options).instance();
  }

  private static Solution solve(Instance instance) {
    return Solvers.named("exact").solve(instance, SolveOptions.defaults().withTimeLimit(600));
  }

  private static void assertOptimum(Instance instance, double optimum) {
    Solution solution = solve(instance);
    assertThat(solution.cost()).isEqualTo(optimum);
    assertThat(solution.optimal()).isTrue();
  }

  private static ReadOptions options(Double radius, Long capacity) {
    ReadOptions options =
        radius == null ? ReadOptions.defaults() : ReadOptions.defaults().withRadius(radius);
    return capacity == null ? options : options.withCapacity(capacity);
  }

  @ParameterizedTest(name = "{0}, radius {1}, capacity {2}: {3}")
  @CsvSource({
    "orlib/scp41.txt,,, 429",
    "orlib/scp61.txt,,, 138",
    "orlib/scpa1.txt,,, 253",
    "orlib/scpe1.txt,,, 5",
    "tsplib/pcb442.tsp, 670.83,, 10",
    "tsplib/pcb442.tsp, 670.81,, 11",
    "tsplib/pcb442.tsp, 1024.75,, 5",
    "tsplib/pcb442.tsp, 1024.73,, 6",
    "tsplib/berlin52.tsp, 300, 6, 12",
    "tsplib/eil101.tsp, 15, 8, 13",
    "pmed/pmed1.txt, 127,, 5",
    "pmed/pmed1.txt, 126,, 6",
    "pmed/pmed2.txt, 98,, 10",
    "pmed/pmed2.txt, 97,, 11",
    "sjc/SJC1.csv, 300,, 12",
    "sjc/SJC2.csv, 300,, 16",
    "pace/bremen_subgraph_20.gr, 1,, 9",
    "pace/bremen_subgraph_50.gr, 1,, 17",
    "pace/bremen_subgraph_100.gr, 1,, 29",
    "pace/bremen_subgraph_20.gr, 1, 3, 11",
    "pace/bremen_subgraph_50.gr, 1, 3, 21",
    "pace/bremen_subgraph_100.gr, 1, 3, 37",
    ROADS + ", 5000,, 8",
    ROADS + ", 8000,, 3",
    ROADS + ", 5000, 60000, 16",
    ROADS + ", 5000, 100000, 11",
    ROADS + ", 5000, 120000, 9"
  })
  void provesTheKnownOptimum(String name, Double radius, Long capacity, double optimum) {
    assertOptimum(read(name, options(radius, capacity)), optimum);
  }

  @Test
  void requiredStoresCostOneMore() {
    assertOptimum(
        read(ROADS, options(8000.0, null).withRequired(List.of("Store_3", "Store_7"))), 4);
  }

  @Test
  void aTractBeyondEveryStoreIsNamed() {
    Instance instance = read(ROADS, options(4644.0, null));
    assertThatThrownBy(() -> solve(instance))
        .isInstanceOf(NoCoverException.class)
        .hasMessageContainingAll("060750610.00", "4644.8");
  }

  @Test
  void tractsAndStoresAreReadFromTheirOwnTables() {
    ReadOptions options =
        options(5000.0, null)
            .withBalls(SharedData.file("public/sf/SF_store_site_16_longlat.csv"))
            .withColumn("demand", "POP2000")
            .withColumn("id", "NAME");
    Instance straight = read("sf/SF_demand_205_centroid_uniform_weight.csv", options);
    assertThat(straight.space().kind()).isEqualTo("geographic");
    assertThat(straight.pointIds().orElseThrow())
        .containsExactlyInAnyOrderElementsOf(
            read(ROADS, options(5000.0, null)).pointIds().orElseThrow());
    // No road is shorter than the great circle, and by road eight stores suffice.
    assertThat(solve(straight).cost()).isBetween(1.0, 8.0);
  }

  @ParameterizedTest
  @CsvSource({
    "att48, 48",
    "bays29, 29",
    "brazil58, 58",
    "dsj1000, 1000",
    "gr17, 17",
    "si175, 175",
    "ulysses22, 22",
    "usa13509, 13509",
    "pla85900, 85900"
  })
  void readsEveryKindOfTsplibFile(String name, int nodes) {
    Instance instance =
        read("tsplib/" + name + ".tsp", options(100.0, null).withTsplibRounding(true));
    assertThat(instance.name()).isEqualTo(name);
    assertThat(instance.pointCount()).isEqualTo(nodes);
  }
}
