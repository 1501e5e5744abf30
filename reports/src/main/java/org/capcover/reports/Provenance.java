package org.capcover.reports;

import java.util.List;

/**
 * Where a report's runs came from.
 *
 * @param sections one for each folder of runs
 */
public record Provenance(List<Section> sections) {
  public Provenance {
    sections = List.copyOf(sections);
  }

  /**
   * One folder's origin. What is unknown is empty.
   *
   * @param name the suite's name, or the folder's
   * @param version the product's version
   * @param natives the native solvers and their versions, such as {@code SCIP 10.0, HiGHS 1.12}
   * @param suite the resolved suite, as YAML
   */
  public record Section(
      String name,
      String version,
      String commit,
      String jvm,
      String cpu,
      String natives,
      String suite) {}
}
