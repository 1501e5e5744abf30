package org.capcover.solvers.internal;

import org.capcover.model.Instance;
import org.capcover.model.internal.Incidence;
import org.capcover.solvers.Progress;
import org.capcover.solvers.SolveOptions;

/**
 * One call of an algorithm. The posed problem is known to have a cover.
 *
 * @param incidence the points in each ball, at the posed expansion
 */
public record Job(
    Instance instance,
    Incidence incidence,
    SolveOptions options,
    Deadline deadline,
    Progress progress) {}
