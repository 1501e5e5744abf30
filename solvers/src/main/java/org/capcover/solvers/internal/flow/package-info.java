/** Maximum flow from balls to points: feasibility, minimum cuts and integral assignments. */
@NullMarked
package org.capcover.solvers.internal.flow;

import org.jspecify.annotations.NullMarked;
