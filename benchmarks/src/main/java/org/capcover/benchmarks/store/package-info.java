/** The run folder: each run under a key of all that decides its result, and the suite's rows. */
@NullMarked
package org.capcover.benchmarks.store;

import org.jspecify.annotations.NullMarked;
