package org.capcover.model.io;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Numbers and users' words as they stand in files and messages. */
final class Text {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 20;
  private static final double LARGEST_PLAIN_WHOLE = 1e15;

  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char ZERO_WIDTH_SPACE = 0x200B;

  private Text() {}

  /** Returns the shortest text that reads back as this number; the same on every Java version. */
  static String number(double value) {
    return value == Math.rint(value) && Math.abs(value) <= LARGEST_PLAIN_WHOLE
        ? Long.toString((long) value)
        : NumberOutput.toString(value, true);
  }

  /** Quotes a piece of a file so that the message stays one short line. */
  static String quote(String text) {
    return '"' + oneLine(text, LONGEST_QUOTE) + '"';
  }

  /** Quotes the first few of a list. */
  static String quoteAll(List<String> texts) {
    return texts.stream().limit(LONGEST_LIST).map(Text::quote).collect(Collectors.joining(", "))
        + (texts.size() > LONGEST_LIST ? ", …" : "");
  }

  /** Strips padding, which in a spreadsheet may be no-break spaces, stray marks or NULs. */
  static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isPadding(cell.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  /** Returns the one form of text whose accents may be stored with their letters or after them. */
  static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static boolean isPadding(char character) {
    return character <= ' '
        || character == BYTE_ORDER_MARK
        || character == ZERO_WIDTH_SPACE
        || Character.isSpaceChar(character);
  }

  static String oneLine(String text, int longest) {
    String shown = text.length() > longest ? text.substring(0, longest) + "…" : text;
    return shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  /** Returns the known word that this one is probably a slip for. */
  static Optional<String> meant(String word, List<String> known) {
    String typed = word.strip().toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(candidate -> isSlip(typed, candidate.toLowerCase(Locale.ROOT)))
        .findFirst();
  }

  private static boolean isSlip(String typed, String known) {
    return withinEdits(typed, known, known.length() < 4 ? 0 : known.length() < 7 ? 1 : 2);
  }

  /** An edit adds, drops or changes a letter, or swaps two neighbours. */
  private static boolean withinEdits(String one, String other, int edits) {
    if (edits == 0 || Math.abs(one.length() - other.length()) > edits) {
      return one.equals(other);
    } else if (one.isEmpty() || other.isEmpty()) {
      return true;
    } else if (one.charAt(0) == other.charAt(0)) {
      return withinEdits(one.substring(1), other.substring(1), edits);
    }
    boolean swapped =
        Math.min(one.length(), other.length()) > 1
            && one.charAt(0) == other.charAt(1)
            && one.charAt(1) == other.charAt(0);
    return withinEdits(one.substring(1), other, edits - 1)
        || withinEdits(one, other.substring(1), edits - 1)
        || withinEdits(one.substring(1), other.substring(1), edits - 1)
        || (swapped && withinEdits(one.substring(2), other.substring(2), edits - 1));
  }
}
