package org.capcover.reports.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale. NaN stands for a missing value and gives no text. */
public final class Numbers {
  private Numbers() {}

  /** Returns every digit that the number needs: 12, 0.5. */
  public static String exact(double value) {
    return Double.isFinite(value) ? trimmed(BigDecimal.valueOf(value)) : special(value);
  }

  /** Rounds to significant digits, but never within the whole part: 0.0123, 12346. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return special(value);
    }
    boolean whole = Math.abs(value) >= Math.pow(10, digits) && Math.abs(value) < 1e15;
    return whole
        ? Long.toString(Math.round(value))
        : trimmed(BigDecimal.valueOf(value).round(new MathContext(digits)));
  }

  /** Returns a cost, a bound or a parameter, without the noise of floating point. */
  public static String brief(double value) {
    return significant(value, 6);
  }

  /** Returns a ratio with three decimals, or fewer digits where it is huge. */
  public static String ratio(double value) {
    return Math.abs(value) < 1000
        ? BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_UP).toPlainString()
        : significant(value, 3);
  }

  /** Returns a time in seconds. */
  public static String seconds(double value) {
    return value > 0 && value < 0.001 ? "<0.001" : ratio(value);
  }

  /** Returns a p-value. */
  public static String chance(double value) {
    return value < 0.001 ? "<0.001" : ratio(value);
  }

  /** Returns a count with its noun: 1 run, 2 runs. */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String trimmed(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return Math.abs(stripped.precision() - stripped.scale()) > 15
        ? stripped.toString()
        : stripped.toPlainString();
  }

  private static String special(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return value > 0 ? "inf" : "-inf";
  }
}
