/** The solvers' public face: pick one by name, solve under limits, get a verified solution. */
@NullMarked
package org.capcover.solvers;

import org.jspecify.annotations.NullMarked;
