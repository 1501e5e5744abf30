package org.capcover.model.io;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of a table's column.
 *
 * @param index the column's position from 0
 * @param text the header as it is written
 * @param key its letters and digits in lower case, without a unit or a remark in brackets
 * @param metres the length of the unit that it names, as "radius (km)" does; 0 if it names none
 */
record Header(int index, String text, String key, double metres) {
  private static final Pattern UNIT =
      Pattern.compile(
          "[\\s_.(\\[](?:in[ _])?(km|kilomet(?:er|re)s?|m|met(?:er|re)s?|mi|miles?|ft|feet)[)\\]]?$");
  private static final Pattern NOISE =
      Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]|[^\\p{L}\\p{N}]");

  static Header of(int index, String cell) {
    String text = Text.trim(cell);
    String plain = fold(text);
    Matcher unit = UNIT.matcher(plain);
    double metres = 0;
    if (unit.find()) {
      metres = metresIn(unit.group(1));
      plain = plain.substring(0, unit.start());
    }
    return new Header(index, text, NOISE.matcher(plain).replaceAll(""), metres);
  }

  /** Returns whether the user means this header, in any case. */
  boolean isCalled(String name) {
    return !name.isEmpty() && fold(text).equals(fold(name));
  }

  private static String fold(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  private static double metresIn(String unit) {
    if (unit.startsWith("k")) {
      return 1000;
    } else if (unit.startsWith("mi")) {
      return 1609.344;
    }
    return unit.startsWith("f") ? 0.3048 : 1;
  }
}
