package org.capcover.generators;

import java.util.function.DoubleUnaryOperator;

/**
 * The defaults of a random family.
 *
 * @param capacity a ball's capacity before rounding, which must not fall as the radius grows
 */
record Recipe(
    double ballsPerPoint,
    double smallestRadius,
    double largestRadius,
    DoubleUnaryOperator capacity) {
  double middleRadius() {
    return Math.sqrt(smallestRadius * largestRadius);
  }

  double spread() {
    return largestRadius / smallestRadius;
  }
}
