/**
 * Isolation: worker processes that solve or supervise a user's command, the limits on them, and the
 * lines that they exchange with the runner.
 */
@NullMarked
package org.capcover.benchmarks.worker;

import org.jspecify.annotations.NullMarked;
