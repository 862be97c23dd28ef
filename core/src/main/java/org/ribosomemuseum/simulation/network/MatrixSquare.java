package org.ribosomemuseum.simulation.network;

/**
 * Squares a matrix nine entries at a time, which reads a third as many numbers as Hipparchus does.
 * In a browser each read is checked, and its product stalled the page.
 */
final class MatrixSquare {
  private MatrixSquare() {}

  static double[][] of(double[][] rows) {
    int size = rows.length;
    double[][] columns = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        columns[column][row] = rows[row][column];
      }
    }
    double[][] square = new double[size][size];
    for (int row = 0; row < size; row += 3) {
      for (int column = 0; column < size; column += 3) {
        fillBlock(rows, columns, row, column, square);
      }
    }
    return square;
  }

  /** At the edge of the matrix, the last row or column is worked out more than once. */
  private static void fillBlock(
      double[][] rows, double[][] columns, int i0, int j0, double[][] square) {
    int last = rows.length - 1;
    int i1 = Math.min(i0 + 1, last);
    int i2 = Math.min(i0 + 2, last);
    int j1 = Math.min(j0 + 1, last);
    int j2 = Math.min(j0 + 2, last);
    double[] row0 = rows[i0];
    double[] row1 = rows[i1];
    double[] row2 = rows[i2];
    double[] column0 = columns[j0];
    double[] column1 = columns[j1];
    double[] column2 = columns[j2];
    double sum00 = 0;
    double sum01 = 0;
    double sum02 = 0;
    double sum10 = 0;
    double sum11 = 0;
    double sum12 = 0;
    double sum20 = 0;
    double sum21 = 0;
    double sum22 = 0;
    for (int k = 0; k <= last; k++) {
      double b0 = column0[k];
      double b1 = column1[k];
      double b2 = column2[k];
      double a0 = row0[k];
      sum00 += a0 * b0;
      sum01 += a0 * b1;
      sum02 += a0 * b2;
      double a1 = row1[k];
      sum10 += a1 * b0;
      sum11 += a1 * b1;
      sum12 += a1 * b2;
      double a2 = row2[k];
      sum20 += a2 * b0;
      sum21 += a2 * b1;
      sum22 += a2 * b2;
    }
    square[i0][j0] = sum00;
    square[i0][j1] = sum01;
    square[i0][j2] = sum02;
    square[i1][j0] = sum10;
    square[i1][j1] = sum11;
    square[i1][j2] = sum12;
    square[i2][j0] = sum20;
    square[i2][j1] = sum21;
    square[i2][j2] = sum22;
  }
}
