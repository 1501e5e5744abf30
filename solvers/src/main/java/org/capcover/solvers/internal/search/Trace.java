package org.capcover.solvers.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.capcover.model.Sample;
import org.capcover.solvers.internal.Job;

/** Records cost and bound over time, and passes each improvement on to the caller's watcher. */
public final class Trace {
  /** Samples are kept about this far apart in time, so a long run leaves a few hundred. */
  private static final double SPACING = 1.05;

  private final Job job;
  private final List<Sample> samples = new ArrayList<>();
  private Sample latest = new Sample(0, Double.POSITIVE_INFINITY, 0);

  public Trace(Job job) {
    this.job = job;
  }

  public synchronized void record(double cost, double bound) {
    if (cost >= latest.cost() && bound <= latest.lowerBound()) {
      return;
    }
    double now = job.deadline().elapsed();
    latest = new Sample(now, Math.min(cost, latest.cost()), Math.max(bound, latest.lowerBound()));
    int size = samples.size();
    if (size >= 2 && now < SPACING * samples.get(size - 2).seconds()) {
      samples.remove(size - 1);
    }
    samples.add(latest);
    job.progress().improved(latest);
  }

  public synchronized List<Sample> samples() {
    return List.copyOf(samples);
  }
}
