package org.capcover.reports.table;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Tables for the page. Their rows are data, which its script sorts, filters and shows in part. */
public final class Html {
  /** This many rows are markup as well, for a reader without scripts. */
  private static final int FIRST_ROWS = 60;

  private Html() {}

  /** Returns text that is safe between tags and in a quoted attribute. */
  public static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  public static String table(Sheet sheet) {
    List<Column> columns = sheet.filledColumns();
    StringBuilder html =
        new StringBuilder("<div class=\"sheet\" id=\"table-" + sheet.name() + "\">\n");
    html.append("<h3>").append(escaped(sheet.title())).append("</h3>\n");
    html.append("<p class=\"caption\">").append(escaped(sheet.caption())).append("</p>\n");
    html.append("<div class=\"scroll\"><table>\n<thead><tr>");
    for (Column column : columns) {
      html.append("<th scope=\"col\"")
          .append(style(column))
          .append("><button>")
          .append(escaped(column.header()))
          .append("</button></th>");
    }
    html.append("</tr></thead>\n<tbody>\n");
    int shown = Math.min(FIRST_ROWS, sheet.rowCount());
    for (int row = 0; row < shown; row++) {
      html.append("<tr>");
      for (Column column : columns) {
        html.append("<td")
            .append(style(column))
            .append('>')
            .append(escaped(column.cell().apply(row)))
            .append("</td>");
      }
      html.append("</tr>\n");
    }
    html.append("</tbody></table></div>\n");
    if (shown < sheet.rowCount()) {
      html.append("<noscript><p>The first ")
          .append(shown)
          .append(" of ")
          .append(sheet.rowCount())
          .append(" rows.</p></noscript>\n");
    }
    html.append("<script type=\"application/json\">");
    appendFurtherRows(html, columns, shown, sheet.rowCount());
    return html.append("</script>\n</div>\n").toString();
  }

  /**
   * Writes each distinct text once and the rows as positions in that list, which is far shorter.
   */
  private static void appendFurtherRows(
      StringBuilder html, List<Column> columns, int from, int to) {
    Map<String, Integer> texts = new LinkedHashMap<>();
    html.append("{\"cells\":[");
    String separator = "";
    for (int row = from; row < to; row++) {
      for (Column column : columns) {
        html.append(separator)
            .append(texts.computeIfAbsent(column.cell().apply(row), unused -> texts.size()));
        separator = ",";
      }
    }
    html.append("],\"texts\":[");
    html.append(texts.keySet().stream().map(Html::quoted).collect(Collectors.joining(",")))
        .append("]}");
  }

  /** Returns a JSON string that cannot end the script element around it. */
  private static String quoted(String text) {
    return '"'
        + new String(JsonStringEncoder.getInstance().quoteAsString(text)).replace("<", "\\u003c")
        + '"';
  }

  private static String style(Column column) {
    return switch (column.kind()) {
      case TEXT -> "";
      case NUMBER -> " class=\"n\"";
      case ESTIMATE -> " class=\"n estimate\"";
    };
  }
}
