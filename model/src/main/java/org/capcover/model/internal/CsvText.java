package org.capcover.model.internal;

import java.util.regex.Pattern;

/** Keeps users' text from running as a formula when a spreadsheet opens our CSV. */
public final class CsvText {
  /** Leading apostrophes are included so that {@link #restore} undoes {@link #safe} exactly. */
  private static final Pattern FORMULA = Pattern.compile("'*+(?:[\\t\\r]|\\s*+[=+\\-@＝＋－＠])");

  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(?:\\.\\d+)?");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^ | $");

  private CsvText() {}

  /** Puts an apostrophe before text that a spreadsheet would evaluate. It adds no quotes. */
  public static String safe(String text) {
    return looksLikeFormula(text) ? "'" + text : text;
  }

  /** Undoes {@link #safe}. */
  public static String restore(String text) {
    return text.startsWith("'") && looksLikeFormula(text.substring(1)) ? text.substring(1) : text;
  }

  /** Returns the text made {@link #safe}, and quoted where CSV needs it. */
  public static String cell(String text) {
    String safe = safe(text);
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  private static boolean looksLikeFormula(String text) {
    return FORMULA.matcher(text).lookingAt() && !NEGATIVE_NUMBER.matcher(text).matches();
  }
}
