package org.capcover.model.io;

import java.util.List;
import org.capcover.model.Instance;

/**
 * An instance, with an account of how its file was read.
 *
 * @param notes how the file was read, a line each, for a summary
 * @param warnings what was ignored or assumed, a line each: show these even without a summary
 */
public record InstanceDocument(Instance instance, List<String> notes, List<String> warnings) {
  public InstanceDocument {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }
}
