package org.capcover.reports;

import static org.capcover.reports.table.Html.escaped;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.capcover.reports.chart.Picture;
import org.capcover.reports.table.Html;
import org.capcover.reports.table.Sheet;

/** Writes {@code report.html}: one file that asks for nothing else. */
final class Page {
  private static final int MOST_ALERTS = 100;

  private final StringBuilder html = new StringBuilder();

  /** The PNG of each figure that was drawn, by name. */
  private final Map<String, Image> images;

  /** A figure as the page holds it. */
  record Image(int width, int height, String base64) {
    static Image of(Picture picture, byte[] png) {
      return new Image(picture.width(), picture.height(), Base64.getEncoder().encodeToString(png));
    }
  }

  private Page(Map<String, Image> images) {
    this.images = images;
  }

  static String of(
      Study study,
      Contents contents,
      Provenance provenance,
      List<String> warnings,
      Map<String, Image> images) {
    List<Provenance.Section> origins =
        provenance.sections().stream()
            .distinct()
            .sorted(Comparator.comparing(Provenance.Section::toString))
            .toList();
    List<Contents.Chapter> chapters = new ArrayList<>(contents.chapters());
    chapters.add(new Contents.Chapter("Runs", List.of(), List.of(RunSheets.details(study))));
    Page page = new Page(images);
    page.head(origins, chapters);
    page.findings(study, contents.highlights(), warnings);
    chapters.forEach(page::chapter);
    page.provenance(origins, study.machines());
    return page.html
        + "</main>\n<script>\n"
        + resource("report.js")
        + "</script>\n</body>\n</html>\n";
  }

  private void head(List<Provenance.Section> origins, List<Contents.Chapter> chapters) {
    String names =
        origins.stream().map(Provenance.Section::name).distinct().collect(Collectors.joining(", "));
    String title = names.isEmpty() ? "capcover report" : "capcover report: " + names;
    html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        """);
    element("title", title);
    html.append("<style>\n")
        .append(resource("report.css"))
        .append("</style>\n</head>\n<body>\n<nav>");
    link("Findings");
    chapters.forEach(chapter -> link(chapter.title()));
    link("Provenance");
    html.append("</nav>\n<main>\n");
    element("h1", title);
  }

  private void findings(Study study, List<String> highlights, List<String> warnings) {
    heading("Findings");
    alerts("failure", "The cross-checks failed", study.contradictions());
    alerts("warning", "Read with care", warnings);
    element(
        "p",
        Summary.outcomes(study)
            + (study.contradictions().isEmpty()
                ? " No run contradicts another or breaks a promise."
                : ""));
    html.append("<ul>\n");
    for (String highlight : highlights) {
      int subject = highlight.indexOf(": ") + 1;
      html.append("<li><b>").append(escaped(highlight.substring(0, subject))).append("</b>");
      html.append(escaped(highlight.substring(subject))).append("</li>\n");
    }
    html.append("</ul>\n");
  }

  private void alerts(String kind, String title, List<String> sentences) {
    if (sentences.isEmpty()) {
      return;
    }
    html.append("<div class=\"alert ").append(kind).append("\">");
    element("strong", title);
    html.append("<ul>\n");
    sentences.stream().limit(MOST_ALERTS).forEach(sentence -> element("li", sentence));
    if (sentences.size() > MOST_ALERTS) {
      element("li", "and " + (sentences.size() - MOST_ALERTS) + " more");
    }
    html.append("</ul></div>\n");
  }

  private void chapter(Contents.Chapter chapter) {
    heading(chapter.title());
    chapter.figures().forEach(this::figure);
    chapter.sheets().forEach(sheet -> html.append(Html.table(sheet)));
  }

  private void figure(Figure figure) {
    Image image = images.get(figure.name());
    if (figure.drawing() == null) {
      html.append("<p class=\"caption\">")
          .append(escaped("Not drawn: " + figure.title() + ". " + figure.caption()))
          .append("</p>\n");
    } else if (image != null) {
      html.append("<figure id=\"plot-").append(figure.name()).append("\">");
      html.append("<img alt=\"")
          .append(escaped(figure.title()))
          .append("\" width=\"")
          .append(image.width());
      html.append("\" height=\"").append(image.height()).append("\" src=\"data:image/png;base64,");
      html.append(image.base64()).append("\">\n<figcaption>");
      element("h3", figure.title());
      element("p", figure.caption());
      element("code", "plots/" + figure.name() + ".png, .svg, .pdf");
      html.append("</figcaption></figure>\n");
    }
  }

  private void provenance(List<Provenance.Section> origins, List<String> machines) {
    heading("Provenance");
    for (Provenance.Section origin : origins) {
      element("h3", origin.name());
      html.append("<dl>\n");
      fact("Version", origin.version());
      fact("Commit", origin.commit());
      fact("Java", origin.jvm());
      fact("Processor", origin.cpu());
      fact("Native solvers", origin.natives());
      html.append("</dl>\n<details><summary>The resolved suite</summary>");
      element("pre", origin.suite());
      html.append("</details>\n");
    }
    element("h3", "Machines, as numbered in runs.csv");
    html.append("<ol>\n");
    machines.forEach(machine -> element("li", machine));
    html.append("</ol>\n");
  }

  private void fact(String name, String value) {
    element("dt", name);
    element("dd", value.isEmpty() ? "unknown" : value);
  }

  private void link(String title) {
    html.append("<a href=\"#")
        .append(Sheet.slug(title, "-"))
        .append("\">")
        .append(title)
        .append("</a>");
  }

  private void heading(String title) {
    html.append("<h2 id=\"")
        .append(Sheet.slug(title, "-"))
        .append("\">")
        .append(title)
        .append("</h2>\n");
  }

  private void element(String tag, String text) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(escaped(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
