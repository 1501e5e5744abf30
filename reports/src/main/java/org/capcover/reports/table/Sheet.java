package org.capcover.reports.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.capcover.reports.stats.Interval;

/**
 * A finished table. It holds plain text; each format escapes that in its own way.
 *
 * @param name the name of its files
 * @param caption how to read it
 */
public record Sheet(String name, String title, String caption, int rowCount, List<Column> columns) {
  /** Starts a table with a row for each of these items. */
  public static <T> Builder<T> over(List<T> items) {
    return new Builder<>(items);
  }

  /** Returns a name fit for a file or a CSV header: lower-case letters, digits and this joint. */
  public static String slug(String text, String joint) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ").strip().replace(" ", joint);
  }

  /** Returns the columns that have something to show. CSV keeps the others too, for scripts. */
  public List<Column> filledColumns() {
    return columns.stream()
        .filter(
            column ->
                IntStream.range(0, rowCount).anyMatch(row -> !column.cell().apply(row).isEmpty()))
        .toList();
  }

  /** Adds columns from left to right. A number that is NaN leaves its cell empty. */
  public static final class Builder<T> {
    private final List<T> items;
    private final List<Column> columns = new ArrayList<>();

    private Builder(List<T> items) {
      this.items = items;
    }

    public Builder<T> text(String header, Function<T, String> value) {
      return verbatim(header, Column.Kind.TEXT, value);
    }

    /** Adds whole numbers that may be too large for a double. */
    public Builder<T> whole(String header, ToLongFunction<T> value) {
      return verbatim(header, Column.Kind.NUMBER, item -> Long.toString(value.applyAsLong(item)));
    }

    private Builder<T> verbatim(String header, Column.Kind kind, Function<T, String> value) {
      Column.Field field = new Column.Field(fieldName(header), row -> value.apply(items.get(row)));
      columns.add(new Column(header, kind, field.value(), List.of(field)));
      return this;
    }

    /** Adds a column whose numbers keep all their digits in CSV. */
    public Builder<T> exact(String header, ToDoubleFunction<T> value) {
      return add(header, value, Numbers::brief, Numbers::exact);
    }

    /** Adds a count that people see only where it is not zero. */
    public Builder<T> tally(String header, ToDoubleFunction<T> value) {
      return number(header, value, count -> count == 0 ? "" : Numbers.brief(count));
    }

    public Builder<T> ratio(String header, ToDoubleFunction<T> value) {
      return number(header, value, Numbers::ratio);
    }

    public Builder<T> seconds(String header, ToDoubleFunction<T> value) {
      return number(header, value, Numbers::seconds);
    }

    public Builder<T> number(String header, ToDoubleFunction<T> value) {
      return number(header, value, Numbers::brief);
    }

    public Builder<T> number(
        String header, ToDoubleFunction<T> value, DoubleFunction<String> shown) {
      return add(header, value, shown, Numbers::brief);
    }

    /** Adds a mean with its interval and the number of values behind it, which CSV holds apart. */
    public Builder<T> estimate(String header, Function<T, double[]> values) {
      List<double[]> samples = items.stream().map(values).toList();
      List<Interval> intervals = samples.parallelStream().map(Interval::ofMean).toList();
      double[] means =
          samples.stream()
              .mapToDouble(v -> Arrays.stream(v).average().orElse(Double.NaN))
              .toArray();
      String name = fieldName(header);
      columns.add(
          new Column(
              header,
              Column.Kind.ESTIMATE,
              row -> estimateText(means[row], intervals.get(row), samples.get(row).length),
              List.of(
                  new Column.Field(name, row -> Numbers.brief(means[row])),
                  new Column.Field(name + "_low", row -> Numbers.brief(intervals.get(row).low())),
                  new Column.Field(name + "_high", row -> Numbers.brief(intervals.get(row).high())),
                  new Column.Field(
                      name + "_n", row -> Integer.toString(samples.get(row).length)))));
      return this;
    }

    private static String estimateText(double mean, Interval interval, int count) {
      if (count == 0) {
        return "";
      }
      String range =
          interval.low() < interval.high()
              ? " [" + Numbers.ratio(interval.low()) + ", " + Numbers.ratio(interval.high()) + "]"
              : "";
      return Numbers.ratio(mean) + range + " (" + count + ")";
    }

    private Builder<T> add(
        String header,
        ToDoubleFunction<T> value,
        DoubleFunction<String> shown,
        DoubleFunction<String> stored) {
      double[] values = items.stream().mapToDouble(value).toArray();
      Column.Field field = new Column.Field(fieldName(header), row -> stored.apply(values[row]));
      columns.add(
          new Column(header, Column.Kind.NUMBER, row -> shown.apply(values[row]), List.of(field)));
      return this;
    }

    private static String fieldName(String header) {
      return slug(header.replace("/", " to "), "_");
    }

    public Sheet build(String name, String title, String caption) {
      return new Sheet(name, title, caption, items.size(), List.copyOf(columns));
    }
  }
}
