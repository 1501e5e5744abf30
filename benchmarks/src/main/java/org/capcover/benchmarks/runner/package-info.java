/** From a suite to stored runs: planning, resuming, running in workers, and verifying. */
@NullMarked
package org.capcover.benchmarks.runner;

import org.jspecify.annotations.NullMarked;
