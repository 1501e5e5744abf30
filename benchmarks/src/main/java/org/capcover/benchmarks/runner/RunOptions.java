package org.capcover.benchmarks.runner;

import java.util.List;

/**
 * Which of a suite's runs to do.
 *
 * @param only names or patterns of the solvers, families and instances to run; none for all
 * @param retryFailed whether to redo runs that ended as timeout, memout, crashed or invalid
 * @param acceptEarlierBuild whether results stand that another build of capcover has stored
 * @param fresh whether to delete every stored run first
 */
public record RunOptions(
    List<String> only, boolean retryFailed, boolean acceptEarlierBuild, boolean fresh) {}
