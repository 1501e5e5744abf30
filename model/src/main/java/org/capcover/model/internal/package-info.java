/** Data structures that the modules share. Not a supported API. */
@NullMarked
package org.capcover.model.internal;

import org.jspecify.annotations.NullMarked;
