/** The command line: one class for each command, and the mapping from failures to exit codes. */
@NullMarked
package org.capcover.benchmarks.cli;

import org.jspecify.annotations.NullMarked;
