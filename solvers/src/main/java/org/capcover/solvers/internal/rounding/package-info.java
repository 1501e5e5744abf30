/**
 * The LP roundings of <i>Capacitated Covering Problems in Geometric Spaces</i> (Bandyapadhyay,
 * Bhowmick, Inamdar and Varadarajan), as choices of stages in one {@link
 * org.capcover.solvers.internal.rounding.Pipeline}. docs/paper.md has the legend of the symbols.
 */
@NullMarked
package org.capcover.solvers.internal.rounding;

import org.jspecify.annotations.NullMarked;
