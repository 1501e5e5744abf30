package org.capcover.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.capcover.generators.Generators;
import org.capcover.generators.MappedCover;
import org.capcover.generators.Reduction;
import org.capcover.model.Ball;
import org.capcover.model.Cover;
import org.capcover.model.Instance;
import org.capcover.model.Posed;
import org.capcover.model.Solution;
import org.capcover.model.SourceProblem;
import org.capcover.model.Verdict;
import org.capcover.model.Verifier;
import org.capcover.model.io.CoverFiles;
import org.capcover.solvers.SolveOptions;
import org.capcover.solvers.Solver;
import org.capcover.solvers.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Sets each reduction's optimum, by ILP, beside what the paper derives from the source's optimum.
 */
class ReductionsTest {
  private static final Solver ILP = Solvers.named("scip");

  @TempDir Path folder;

  private static int sourceOptimumByBruteForce(Instance instance) {
    SourceProblem source = instance.source().orElseThrow();
    return IntStream.range(0, 1 << source.sets().size())
        .filter(
            chosen ->
                BitSet.valueOf(new long[] {chosen}).stream()
                        .boxed()
                        .flatMap(set -> source.sets().get(set).stream())
                        .distinct()
                        .count()
                    == source.elements())
        .map(Integer::bitCount)
        .min()
        .orElseThrow();
  }

  private static Solution optimum(Instance instance, double expansion) {
    Solution solution = ILP.solve(instance, SolveOptions.defaults().withExpansion(expansion));
    assertThat(solution.optimal()).isTrue();
    return solution;
  }

  /** Also checks that the optimal cover maps back to an optimal cover of the source. */
  private static void assertAsPredicted(Instance instance, double expansion) {
    int sourceOptimum = sourceOptimumByBruteForce(instance);
    Reduction reduction = Reduction.of(instance).orElseThrow();
    Map<String, Double> predicted = reduction.predictions(sourceOptimum);
    Solution solution = optimum(instance, expansion);
    assertThat(optimum(reduction.sourceInstance(), 1).cost()).isEqualTo(sourceOptimum);
    assertThat(predicted.get("claimedUpToExpansion")).isGreaterThanOrEqualTo(expansion);
    assertThat(solution.cost())
        .as(instance.name())
        .isBetween(predicted.get("predictedLow"), predicted.get("predictedHigh"));
    assertThat(reduction.mapBack(solution.cover()).sets())
        .as(instance.name())
        .hasSize(sourceOptimum);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2.999999})
  void setCoverKeepsItsOptimumBelowExpansionThree(double expansion) {
    for (int seed = 1; seed <= 8; seed++) {
      assertAsPredicted(
          Generators.named("set-cover")
              .generate(Map.of("points", "14", "balls", "9", "frequency", "2"), seed),
          expansion);
    }
  }

  @Test
  void setCoverCollapsesAtExpansionThree() {
    Instance instance =
        Generators.named("set-cover").generate(Map.of("points", "30", "balls", "8"), 1);
    Solution collapsed = optimum(instance, 3);
    assertThat(collapsed.cost()).isLessThan(sourceOptimumByBruteForce(instance));
    assertThat(
            Reduction.of(instance).orElseThrow().mapBack(collapsed.cover()).failure().orElseThrow())
        .contains("is in none of the sets");
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 1, 1", "1.5, 2, 3", "3, 4, 0.5"})
  void weightedSetCoverLiesBetweenKAndKPlusOneSets(String c, String alpha, String radius) {
    Map<String, String> parameters =
        Map.of("points", "4", "balls", "4", "expansion", c, "alpha", alpha, "radius", radius);
    for (int seed = 1; seed <= 2; seed++) {
      Instance instance = Generators.named("weighted-set-cover").generate(parameters, seed);
      assertAsPredicted(instance, 1);
      assertAsPredicted(instance, Double.parseDouble(c));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, true", "1, false", "2, true", "2, false"})
  void matchingCostsTheElementBallsPlusTheTripleCover(String c, String planted) {
    for (int seed = 1; seed <= 4; seed++) {
      Instance instance =
          Generators.named("3dm")
              .generate(
                  Map.of("points", "9", "balls", "5", "expansion", c, "planted", planted), seed);
      assertAsPredicted(instance, 1);
      Map<String, Double> predicted =
          Reduction.of(instance).orElseThrow().predictions(sourceOptimumByBruteForce(instance));
      assertThat(predicted.get("predictedLow"))
          .isGreaterThanOrEqualTo(predicted.get("imperfectMatchingBound"));
      if (Boolean.parseBoolean(planted)) {
        assertThat(predicted.get("predictedLow")).isEqualTo(predicted.get("perfectMatchingCost"));
      }
    }
  }

  private Instance withoutAPerfectMatching() throws IOException {
    Path triples = Files.writeString(folder.resolve("triples.txt"), "a p x\na p y\na q x\nb p x\n");
    return Generators.named("3dm")
        .generate(Map.of("from", triples.toString(), "expansion", "2"), 1);
  }

  @Test
  void theMatchingLemmaCanFailUnderExpansion() throws IOException {
    Instance instance = withoutAPerfectMatching();
    assertThat(optimum(instance, 1).cost()).isEqualTo(105);
    Solution expanded = optimum(instance, 2);
    assertThat(expanded.cost()).isLessThanOrEqualTo(104);
    assertThat(
            Reduction.of(instance).orElseThrow().mapBack(expanded.cover()).failure().orElseThrow())
        .contains("normalising claim fails");
  }

  @Test
  void aClosedElementBallIsExchangedForASpareTriple() throws IOException {
    Instance instance = withoutAPerfectMatching();
    List<Ball> balls = new ArrayList<>(instance.balls());
    // The first ball's points can all be served by the first triple, once that is expanded.
    balls.set(0, balls.get(0).withCapacity(0));
    Solution solution = optimum(instance.withBalls(balls), 2);
    MappedCover mapped =
        Reduction.of(instance).orElseThrow().mapBack(allTriplesOpen(solution.cover()));
    assertThat(mapped.sets()).containsExactly(1, 2, 3);
  }

  /** Returns the cover with every ball open but the first. */
  private static Cover allTriplesOpen(Cover cover) {
    Cover.Builder builder = Cover.builder();
    IntStream.range(1, 106).forEach(ball -> builder.open(ball, 1));
    IntStream.range(0, cover.rowCount())
        .forEach(row -> builder.assign(cover.point(row), cover.ball(row), cover.amount(row)));
    return builder.build();
  }

  @Test
  void theSharedShortfallCoverFitsOurGadget() {
    Path cases = Path.of(System.getProperty("capcover.data", "absent"), "cases");
    assumeTrue(Files.isDirectory(cases), "no shared test data");
    Instance instance =
        Generators.named("3dm")
            .generate(
                Map.of(
                    "from",
                    cases.resolve("3dm-shortfall.triples.txt").toString(),
                    "expansion",
                    "2"),
                1);
    Verdict verdict =
        Verifier.verify(
            instance,
            CoverFiles.read(cases.resolve("3dm-shortfall.cover.json")).cover(),
            new Posed(2, false));
    assertThat(verdict.faults()).isEmpty();
    assertThat(verdict.cost()).isEqualTo(104);
    assertThat(optimum(instance, 1).cost()).isEqualTo(105);
  }
}
