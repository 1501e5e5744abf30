/** Wolsey's greedy algorithm, on a maximum flow that grows one ball at a time. */
@NullMarked
package org.capcover.solvers.internal.greedy;

import org.jspecify.annotations.NullMarked;
