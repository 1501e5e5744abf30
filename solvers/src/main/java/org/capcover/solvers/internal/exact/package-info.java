/** The solver {@code exact}: search and bound first, and an ILP only for what they leave open. */
@NullMarked
package org.capcover.solvers.internal.exact;

import org.jspecify.annotations.NullMarked;
