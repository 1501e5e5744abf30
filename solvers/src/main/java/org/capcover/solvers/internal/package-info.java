/** What every algorithm works with. This package and those below it are not a supported API. */
@NullMarked
package org.capcover.solvers.internal;

import org.jspecify.annotations.NullMarked;
