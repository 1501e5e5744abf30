package org.capcover.benchmarks.slurm;

import java.util.ArrayList;
import java.util.List;
import org.capcover.benchmarks.runner.Task;
import org.capcover.benchmarks.suite.SlurmSettings;

/** Packs short runs into shared jobs, so that a job's start-up is paid once for many. */
final class Batches {
  /** What a job needs besides its runs: starting the JVMs, warming up, reading instances. */
  private static final double START_UP_SECONDS = 120;

  private static final double USUAL_JOB_SECONDS = 900;

  private Batches() {}

  /** Returns jobs in the tasks' order, each of which ends in time even if every run times out. */
  static List<List<Task>> pack(List<Task> tasks, SlurmSettings settings) {
    int most = settings.runsPerJob() > 0 ? settings.runsPerJob() : Integer.MAX_VALUE;
    double jobSeconds = settings.runsPerJob() > 0 ? Double.POSITIVE_INFINITY : USUAL_JOB_SECONDS;
    if (settings.jobSeconds() > 0) {
      jobSeconds = Math.min(jobSeconds, (double) settings.jobSeconds());
    }
    double room = jobSeconds - Math.min(START_UP_SECONDS, jobSeconds / 4);
    List<List<Task>> batches = new ArrayList<>();
    List<Task> batch = new ArrayList<>();
    double used = 0;
    for (Task task : tasks) {
      if (batch.isEmpty() || batch.size() == most || used + task.worstSeconds() > room) {
        batch = new ArrayList<>();
        batches.add(batch);
        used = 0;
      }
      batch.add(task);
      used += task.worstSeconds();
    }
    return batches;
  }

  /** Returns the time to ask for, which serves every one of these jobs. */
  static long minutes(List<List<Task>> batches, SlurmSettings settings) {
    double longest =
        batches.stream()
            .mapToDouble(batch -> batch.stream().mapToDouble(Task::worstSeconds).sum())
            .max()
            .orElse(0);
    double seconds =
        settings.jobSeconds() > 0 ? (double) settings.jobSeconds() : longest + START_UP_SECONDS;
    return (long) Math.ceil(seconds / 60);
  }
}
