/** The anytime solver: a Lagrangian bound, and local search on an incremental maximum flow. */
@NullMarked
package org.capcover.solvers.internal.search;

import org.jspecify.annotations.NullMarked;
