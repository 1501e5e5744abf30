package org.capcover.benchmarks.worker;

import java.nio.file.Path;
import org.capcover.model.Instance;
import org.capcover.model.io.InstanceFiles;
import org.capcover.model.io.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Keeps the instance that was read last, since runs come ordered by instance. */
public final class LastInstance {
  private @Nullable Path file;
  private @Nullable Instance instance;

  /** Returns the instance in a file of the store, whose name fixes its content. */
  public Instance read(Path wanted) {
    if (instance == null || !wanted.equals(file)) {
      // Dropped first, so that two large instances never share the heap.
      instance = null;
      instance = InstanceFiles.read(wanted, ReadOptions.defaults()).instance();
      file = wanted;
    }
    return instance;
  }
}
