package org.capcover.benchmarks.suite;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Messages for names that may be misspelt. */
public final class Spelling {
  private static final int MOST_LISTED = 30;

  private Spelling() {}

  /** Says that a name is unknown, which valid one is nearest, and what the others are. */
  public static String unknown(String what, String name, Collection<String> valid) {
    String lower = name.toLowerCase(Locale.ROOT);
    String nearest =
        valid.stream()
            .min(Comparator.comparingInt(other -> distance(lower, other.toLowerCase(Locale.ROOT))))
            .map(other -> "; did you mean '" + other + "'?")
            .orElse("");
    String all = valid.size() > MOST_LISTED ? "" : " (valid: " + String.join(", ", valid) + ")";
    return "unknown " + what + " '" + name + "'" + nearest + all;
  }

  /** Edits, less the shared start, so that "eps" is nearer to "epsilon" than to "name". */
  private static int distance(String name, String other) {
    int edits = LevenshteinDistance.getDefaultInstance().apply(name, other);
    return other.startsWith(name) || name.startsWith(other) ? Math.min(edits, 2) : edits;
  }
}
