package org.capcover.model.io;

/** The orders in which TSPLIB lists a matrix. By symmetry, upper columns are lower rows. */
enum TsplibLayout {
  FULL_MATRIX(true, true, true),
  UPPER_ROW(false, false, true),
  LOWER_ROW(true, false, false),
  UPPER_DIAG_ROW(false, true, true),
  LOWER_DIAG_ROW(true, true, false),
  UPPER_COL(true, false, false),
  LOWER_COL(false, false, true),
  UPPER_DIAG_COL(true, true, false),
  LOWER_DIAG_COL(false, true, true);

  private final boolean below;
  private final boolean diagonal;
  private final boolean above;

  TsplibLayout(boolean below, boolean diagonal, boolean above) {
    this.below = below;
    this.diagonal = diagonal;
    this.above = above;
  }

  long entryCount(long nodes) {
    return (below && above ? 2 : 1) * nodes * (nodes - 1) / 2 + (diagonal ? nodes : 0);
  }

  /** The diagonal stays 0: asymmetric files put a huge number there only to forbid loops. */
  double[][] toMatrix(int nodes, DoubleList entries) {
    double[][] matrix = new double[nodes][nodes];
    int next = 0;
    for (int row = 0; row < nodes; row++) {
      for (int column = 0; column < nodes; column++) {
        if (column == row) {
          next += diagonal ? 1 : 0;
        } else if (column < row ? below : above) {
          matrix[row][column] = entries.get(next++);
          if (this != FULL_MATRIX) {
            matrix[column][row] = matrix[row][column];
          }
        }
      }
    }
    return matrix;
  }
}
