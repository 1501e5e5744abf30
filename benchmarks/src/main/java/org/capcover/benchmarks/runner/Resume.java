package org.capcover.benchmarks.runner;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.capcover.benchmarks.store.Identity;
import org.capcover.benchmarks.store.Manifest;
import org.capcover.benchmarks.store.Row;
import org.capcover.benchmarks.store.RunFolder;
import org.capcover.benchmarks.store.SealedFile;
import org.capcover.benchmarks.store.Store;
import org.capcover.benchmarks.store.StoredRun;
import org.jspecify.annotations.Nullable;

/** Decides which planned runs the store already answers, and says why the others must run. */
final class Resume {
  static final String NEW = "not run before";

  private static final String DAMAGED = "the record was damaged";
  private static final String FAILED = "failed before";

  private final Store store;
  private final RunOptions options;
  private final Consumer<String> say;
  private final Map<Object, Row> earlierRows = new HashMap<>();
  private final Map<String, StoredRun> byAnyBuild = new HashMap<>();

  /** A planned run's standing: a record that answers it, or else a reason to run it. */
  record Standing(@Nullable StoredRun answer, String reason) {
    /** Returns whether the store holds something under the run's key that has to go. */
    boolean replacesRecord() {
      return reason.equals(DAMAGED) || reason.equals(FAILED);
    }
  }

  /** Reads what the folder holds. Rows that are still planned are nobody's earlier version. */
  Resume(RunFolder folder, List<Plan.Item> planned, RunOptions options, Consumer<String> say)
      throws IOException {
    store = folder.store();
    this.options = options;
    this.say = say;
    Set<String> keys = planned.stream().map(Plan.Item::key).collect(Collectors.toSet());
    for (Row row : earlierRows(folder)) {
      if (!keys.contains(row.recordKey())) {
        earlierRows.put(row.label(), row);
        earlierRows.put(slot(row), row);
      }
    }
    if (options.acceptEarlierBuild()) {
      for (String key : store.keys()) {
        intact(key)
            .ifPresent(run -> byAnyBuild.merge(anyBuild(run.identity()), run, Resume::later));
      }
    }
  }

  private List<Row> earlierRows(RunFolder folder) throws IOException {
    try {
      return folder.manifest().map(Manifest::rows).orElse(List.of());
    } catch (SealedFile.DamagedException damaged) {
      say.accept("warning: damaged file " + damaged.getMessage() + "; it will be written again");
      return List.of();
    }
  }

  private static StoredRun later(StoredRun one, StoredRun other) {
    return one.finished() >= other.finished() ? one : other;
  }

  /** A command's code is its own files, and a change to those is never accepted. */
  private static String anyBuild(Identity identity) {
    return (identity.kind() == Identity.Kind.COMMAND ? identity : identity.withCode("")).key();
  }

  private static List<Object> slot(Row row) {
    return List.of(row.role(), row.instance().name(), row.solver(), row.seed());
  }

  Standing standing(Plan.Item item) throws IOException {
    StoredRun stored;
    try {
      stored =
          store.get(item.key()).orElseGet(() -> byAnyBuild.get(anyBuild(item.task().identity())));
      if (stored == null) {
        return new Standing(null, whyMissing(item));
      }
      store.checkCover(stored);
    } catch (SealedFile.DamagedException damaged) {
      say.accept("warning: damaged record of " + item.row().label() + ": " + damaged.getMessage());
      return new Standing(null, DAMAGED);
    }
    return options.retryFailed() && stored.failed()
        ? new Standing(null, FAILED)
        : new Standing(stored, "");
  }

  private String whyMissing(Plan.Item item) throws IOException {
    Row earlier = earlierRows.getOrDefault(item.row().label(), earlierRows.get(slot(item.row())));
    Optional<StoredRun> before = earlier == null ? Optional.empty() : intact(earlier.recordKey());
    return before
        .map(run -> item.task().identity().changesSince(run.identity()))
        .filter(changes -> !changes.isEmpty())
        .map(changes -> String.join(" and ", changes) + " changed")
        .orElse(NEW);
  }

  /** Damage matters only to a run that is planned, and is reported there. */
  private Optional<StoredRun> intact(String key) throws IOException {
    try {
      return store.get(key);
    } catch (SealedFile.DamagedException damaged) {
      return Optional.empty();
    }
  }
}
