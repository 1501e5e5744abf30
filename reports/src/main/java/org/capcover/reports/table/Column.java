package org.capcover.reports.table;

import java.util.List;
import java.util.function.IntFunction;

/**
 * A column of a {@link Sheet}.
 *
 * @param cell the text of a row, as people read it
 * @param fields what stands for it in CSV, with more digits; an interval takes two
 */
public record Column(String header, boolean numeric, IntFunction<String> cell, List<Field> fields) {
  /** A column of a CSV file. */
  public record Field(String name, IntFunction<String> value) {}
}
