/**
 * Seeded instance families and the paper's hardness reductions. Start from {@link
 * org.capcover.generators.Generators}; {@link org.capcover.generators.Reduction} relates a reduced
 * instance to its source problem.
 */
@NullMarked
package org.capcover.generators;

import org.jspecify.annotations.NullMarked;
