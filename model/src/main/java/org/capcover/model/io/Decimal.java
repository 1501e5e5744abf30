package org.capcover.model.io;

import com.fasterxml.jackson.core.io.NumberInput;
import org.capcover.model.Limits;

/** Parses plain decimal numbers, and none of Java's extras such as {@code 1f}, hex or NaN. */
final class Decimal {
  private Decimal() {}

  /** Returns the value of text such as 7, -.5 or 1.5e+03, and NaN for any other text. */
  static double parse(String text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (end < text.length() && text.charAt(end) == '.') {
      end = afterDigits(text, end + 1);
      digits = end - start - 1;
    }
    if (end < text.length() && Character.toLowerCase(text.charAt(end)) == 'e') {
      int exponent = afterSign(text, end + 1);
      end = afterDigits(text, exponent);
      if (end == exponent) {
        return Double.NaN;
      }
    }
    return digits > 0 && end == text.length() && end <= Limits.MAX_NUMBER_LENGTH
        ? NumberInput.parseDouble(text, true)
        : Double.NaN;
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
