package org.capcover.model;

import java.util.List;

/**
 * What the verifier found.
 *
 * @param faults the first few things wrong with the cover, a sentence each
 * @param faultCount how many there are in all
 * @param cost Σ weight · copies
 * @param expansion the largest distance / radius in the assignment, and at least 1
 */
public record Verdict(List<String> faults, long faultCount, double cost, double expansion) {
  public Verdict {
    faults = List.copyOf(faults);
  }

  public boolean valid() {
    return faultCount == 0;
  }
}
