package org.capcover.reports;

import java.util.List;
import java.util.function.Supplier;
import org.capcover.reports.table.Sheet;

/**
 * Everything that a report shows, in the order of its page.
 *
 * @param highlights what the tables show, a sentence or two each
 */
record Contents(List<String> highlights, List<Chapter> chapters) {
  /** Figures and tables on one subject. */
  record Chapter(String title, List<Figure> figures, List<Sheet> sheets) {
    Chapter {
      sheets = sheets.stream().filter(sheet -> sheet.rowCount() > 0).toList();
    }
  }

  static Contents of(Study study) {
    Looks looks = new Looks(study);
    QualityFigures quality = new QualityFigures(study, looks);
    SizeFigures size = new SizeFigures(study, looks);
    List<Duel> againstGreedy = Duel.againstGreedy(study);
    List<Sweep> sweeps = Sweep.all(study);
    List<Prediction> predictions = Prediction.all(study);
    List<Supplier<Chapter>> chapters =
        List.of(
            () ->
                new Chapter(
                    "Summary", List.of(quality.ratios()), List.of(QualitySheets.summary(study))),
            () -> guarantees(study, quality),
            () -> quality(study, size, againstGreedy),
            () -> time(study, size, new RaceFigures(study, looks)),
            () -> sweeps(sweeps, quality),
            () ->
                new Chapter(
                    "Hardness",
                    List.of(),
                    List.of(Prediction.sheet(predictions), Prediction.instanceSheet(predictions))),
            () ->
                new Chapter(
                    "Failures",
                    List.of(),
                    List.of(RunSheets.failures(study), RunSheets.skipped(study))));
    return new Contents(
        Highlights.of(study, againstGreedy, sweeps, predictions),
        chapters.parallelStream()
            .map(Supplier::get)
            .filter(chapter -> !chapter.figures().isEmpty() || !chapter.sheets().isEmpty())
            .toList());
  }

  private static Chapter guarantees(Study study, QualityFigures figures) {
    return new Chapter(
        "Guarantees",
        List.of(figures.costAgainstExpansion()),
        List.of(
            GuaranteeSheets.promises(study),
            GuaranteeSheets.branches(study),
            GuaranteeSheets.lemmas(study)));
  }

  private static Chapter quality(Study study, SizeFigures size, List<Duel> againstGreedy) {
    return new Chapter(
        "Quality",
        List.of(size.ratio()),
        List.of(
            Duel.greedySheet(againstGreedy),
            QualitySheets.quality(study),
            QualitySheets.fairness(study),
            QualitySheets.integralityGap(study)));
  }

  private static Chapter time(Study study, SizeFigures size, RaceFigures race) {
    return new Chapter(
        "Time",
        List.of(size.time(), race.profiles(), race.cactus(), race.gapOverTime()),
        List.of(QualitySheets.time(study), Duel.pairwiseSheet(Duel.pairwise(study))));
  }

  private static Chapter sweeps(List<Sweep> sweeps, QualityFigures figures) {
    return new Chapter(
        "Sweeps",
        // The plots against size already show the sweep over points.
        sweeps.stream()
            .filter(sweep -> !sweep.parameter().equals("points"))
            .map(figures::sweep)
            .toList(),
        sweeps.stream().map(Sweep::sheet).toList());
  }

  List<Figure> figures() {
    return chapters.stream().flatMap(chapter -> chapter.figures().stream()).toList();
  }

  List<Sheet> sheets() {
    return chapters.stream().flatMap(chapter -> chapter.sheets().stream()).toList();
  }
}
