/** Runs a suite's tasks as Slurm job arrays, into the same store. */
@NullMarked
package org.capcover.benchmarks.slurm;

import org.jspecify.annotations.NullMarked;
