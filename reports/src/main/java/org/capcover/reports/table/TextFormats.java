package org.capcover.reports.table;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capcover.model.internal.CsvText;

/** Tables as CSV, as Markdown, and aligned for a terminal. */
public final class TextFormats {
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}\\uFFFE\\uFFFF]");
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|&~$@]|:(?=//)");

  private TextFormats() {}

  /** Replaces line breaks and other control characters, which no cell or label can hold. */
  public static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** Returns the text, cut in the middle if it is longer: names tend to differ at their ends. */
  public static String shortened(String text, int most) {
    int[] letters = text.codePoints().toArray();
    if (letters.length <= most) {
      return text;
    }
    int kept = (most - 3) / 2;
    return new String(letters, 0, kept) + "..." + new String(letters, letters.length - kept, kept);
  }

  public static String csv(Sheet sheet) {
    StringBuilder text = new StringBuilder();
    for (int row = -1; row < sheet.rowCount(); row++) {
      for (Column column : sheet.columns()) {
        for (Column.Field field : column.fields()) {
          String value = row < 0 ? field.name() : field.value().apply(row);
          text.append(column.numeric() ? value : CsvText.cell(value)).append(',');
        }
      }
      text.setCharAt(text.length() - 1, '\n');
    }
    return text.toString();
  }

  public static String markdown(Sheet sheet) {
    List<Column> columns = sheet.filledColumns();
    StringBuilder text = new StringBuilder();
    text.append("**").append(escaped(sheet.title())).append(".** ");
    text.append(escaped(sheet.caption())).append("\n\n");
    appendRow(text, columns, column -> escaped(column.header()));
    appendRow(text, columns, column -> column.alignsRight() ? "--:" : "---");
    for (int row = 0; row < sheet.rowCount(); row++) {
      int current = row;
      appendRow(
          text,
          columns,
          column -> {
            String cell = column.cell().apply(current);
            return column.numeric() ? cell : escaped(cell);
          });
    }
    return text.toString();
  }

  private static void appendRow(
      StringBuilder text, List<Column> columns, Function<Column, String> cell) {
    text.append(columns.stream().map(cell).collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  private static String escaped(String text) {
    return MARKUP.matcher(oneLine(text)).replaceAll("\\\\$0");
  }

  public static String terminal(Sheet sheet) {
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(sheet.rowCount() + 1L).toList();
    for (Column column : sheet.filledColumns()) {
      List<String> cells =
          Stream.concat(
                  Stream.of(column.header()),
                  IntStream.range(0, sheet.rowCount()).mapToObj(column.cell()))
              .map(TextFormats::oneLine)
              .map(cell -> cell.isEmpty() ? "-" : cell)
              .toList();
      int width = cells.stream().mapToInt(String::length).max().orElse(0);
      for (int line = 0; line < lines.size(); line++) {
        String cell = cells.get(line);
        String padding = " ".repeat(width - cell.length());
        lines.get(line).append(column.alignsRight() ? padding + cell : cell + padding).append("  ");
      }
    }
    return lines.stream()
        .map(line -> line.toString().stripTrailing() + "\n")
        .collect(Collectors.joining());
  }
}
