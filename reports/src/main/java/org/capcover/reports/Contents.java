package org.capcover.reports;

import java.util.List;
import java.util.stream.Stream;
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
    RaceFigures race = new RaceFigures(study, looks);
    List<Duel> againstGreedy = Duel.againstGreedy(study);
    List<Sweep> sweeps = Sweep.all(study);
    List<Prediction> predictions = Prediction.all(study);
    return new Contents(
        Highlights.of(study, againstGreedy, sweeps, predictions),
        Stream.of(
                new Chapter(
                    "Summary", List.of(quality.ratios()), List.of(QualitySheets.summary(study))),
                new Chapter(
                    "Guarantees",
                    List.of(quality.costAgainstExpansion()),
                    List.of(
                        GuaranteeSheets.promises(study),
                        GuaranteeSheets.branches(study),
                        GuaranteeSheets.lemmas(study))),
                new Chapter(
                    "Quality",
                    List.of(size.ratio()),
                    List.of(
                        Duel.greedySheet(againstGreedy),
                        QualitySheets.quality(study),
                        QualitySheets.fairness(study),
                        QualitySheets.integralityGap(study))),
                new Chapter(
                    "Time",
                    List.of(size.time(), race.profiles(), race.cactus(), race.gapOverTime()),
                    List.of(QualitySheets.time(study), Duel.pairwiseSheet(Duel.pairwise(study)))),
                new Chapter(
                    "Sweeps",
                    // The plots against size already show the sweep over points.
                    sweeps.stream()
                        .filter(sweep -> !sweep.parameter().equals("points"))
                        .map(quality::sweep)
                        .toList(),
                    sweeps.stream().map(Sweep::sheet).toList()),
                new Chapter(
                    "Hardness",
                    List.of(),
                    List.of(Prediction.sheet(predictions), Prediction.instanceSheet(predictions))),
                new Chapter(
                    "Failures",
                    List.of(),
                    List.of(RunSheets.failures(study), RunSheets.skipped(study))))
            .filter(chapter -> !chapter.figures().isEmpty() || !chapter.sheets().isEmpty())
            .toList());
  }

  List<Figure> figures() {
    return chapters.stream().flatMap(chapter -> chapter.figures().stream()).toList();
  }

  List<Sheet> sheets() {
    return chapters.stream().flatMap(chapter -> chapter.sheets().stream()).toList();
  }
}
