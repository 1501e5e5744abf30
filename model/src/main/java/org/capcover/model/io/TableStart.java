package org.capcover.model.io;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Where a table begins, and how its cells are separated.
 *
 * @param row the header's row, counted from 1 as a spreadsheet does
 */
record TableStart(char separator, long row, List<Header> headers) {
  private static final String SEPARATORS = ",;\t|";
  private static final int ROWS_SEARCHED = 100;

  /** Finds the row, under any separator, that names the most roles; a title names few or none. */
  static TableStart find(String sample, ReadOptions options) throws IOException {
    TableStart best = new TableStart(',', 1, List.of());
    for (int index = 0; index < SEPARATORS.length(); index++) {
      for (TableStart candidate : candidates(sample, SEPARATORS.charAt(index))) {
        int lead = Long.compare(candidate.roleCount(options), best.roleCount(options));
        if (lead > 0 || (lead == 0 && best.filled() < 2 && candidate.filled() > best.filled())) {
          best = candidate;
        }
      }
    }
    return best;
  }

  private static List<TableStart> candidates(String sample, char separator) throws IOException {
    List<TableStart> rows = new ArrayList<>();
    try (CSVParser parser = dialect(separator).parse(new StringReader(sample))) {
      for (CSVRecord cells : parser) {
        List<Header> headers =
            IntStream.range(0, cells.size())
                .mapToObj(index -> Header.of(index, cells.get(index)))
                .toList();
        rows.add(new TableStart(separator, cells.getRecordNumber(), headers));
        if (rows.size() == ROWS_SEARCHED) {
          break;
        }
      }
    } catch (UncheckedIOException unclosedQuote) {
      // The separator is another, or the sample ends inside a cell; the rows before it still count.
      return rows;
    }
    return rows;
  }

  static CSVFormat dialect(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  private long roleCount(ReadOptions options) {
    return headers.stream()
        .filter(
            header ->
                Role.isUsual(header.key())
                    || options.columns().values().stream().anyMatch(header::isCalled))
        .map(Header::key)
        .distinct()
        .count();
  }

  private long filled() {
    return headers.stream().filter(header -> !header.text().isEmpty()).count();
  }

  String separatorName() {
    return switch (separator) {
      case ',' -> "commas";
      case ';' -> "semicolons";
      case '\t' -> "tabs";
      default -> "bars";
    };
  }
}
