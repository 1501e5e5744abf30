package org.capcover.benchmarks.cli;

import java.math.BigDecimal;
import java.util.function.BiFunction;
import org.capcover.model.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.TypeConversionException;

/** Turns the text of options into values, with messages that name the option. */
final class Flags {
  private Flags() {}

  /** Returns the settings with an option applied if it was given, and unchanged otherwise. */
  static <S, V> S apply(S settings, String option, @Nullable V value, BiFunction<S, V, S> with) {
    try {
      return value == null ? settings : with.apply(settings, value);
    } catch (InputException refusal) {
      throw new InputException(option + ": " + refusal.getMessage(), refusal);
    }
  }

  static double number(String text) {
    return decimal(text).doubleValue();
  }

  /** Also takes the likes of 1e12. */
  static long whole(String text) {
    try {
      return decimal(text).longValueExact();
    } catch (ArithmeticException e) {
      throw new TypeConversionException(
          "'" + text + "' is not a whole number of at most 18 digits");
    }
  }

  private static BigDecimal decimal(String text) {
    try {
      return new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not a number");
    }
  }
}
