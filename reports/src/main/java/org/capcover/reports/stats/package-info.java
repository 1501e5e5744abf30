/** Intervals, tests and means over plain arrays of numbers. */
@NullMarked
package org.capcover.reports.stats;

import org.jspecify.annotations.NullMarked;
