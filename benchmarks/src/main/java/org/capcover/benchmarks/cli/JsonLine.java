package org.capcover.benchmarks.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.capcover.model.Posed;
import org.jspecify.annotations.Nullable;

/** A command's result for scripts: one JSON object on one line. */
final class JsonLine {
  private final Map<String, Object> members = new LinkedHashMap<>();

  /** Adds a member, unless its value is null or a number that JSON cannot hold. */
  JsonLine with(String key, @Nullable Object value) {
    if (value instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e15) {
      members.put(key, number.longValue());
    } else if (value != null && !(value instanceof Double number && !Double.isFinite(number))) {
      members.put(key, value);
    }
    return this;
  }

  /** Adds the posed problem as cover files do: only where it is not the plain one. */
  JsonLine withPosed(Posed posed) {
    return posed.equals(Posed.PLAIN)
        ? this
        : with(
            "posed",
            new JsonLine().with("expansion", posed.expansion()).with("soft", posed.soft()).members);
  }

  void print(PrintWriter out) throws IOException {
    out.println(new ObjectMapper().writeValueAsString(members));
  }
}
