/** The problem and its answers: spaces, instances, covers, and the verifier that judges them. */
@NullMarked
package org.capcover.model;

import org.jspecify.annotations.NullMarked;
