/** SCIP and HiGHS behind one model and one interface, and the paper's LP and ILP on top of them. */
@NullMarked
package org.capcover.solvers.internal.lp;

import org.jspecify.annotations.NullMarked;
