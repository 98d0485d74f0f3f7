package org.etfsr.bench;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Fits weights by logistic regression over the readings of some searches, with Newton's method. A
 * reading's probability is proportional to exp(−scale × its cost). The scale is fitted too, so that
 * the weights stay in the units of the error costs.
 */
final class LogLinearFit {
  /**
   * How strongly the weights are held to the first guess. A looser fit reads more web searches as
   * they were meant, but also joins more of a shop's right words.
   */
  private static final double SHRINKAGE = 100;

  /** Some labels are wrong, so a search pulls less once its right reading is this unlikely. */
  private static final double LABEL_NOISE = 0.02;

  private static final double FIRST_SCALE = 0.5;
  private static final int STEPS = 25;

  /** Full steps overshoot while the fit is far off. */
  private static final double STEP_SIZE = 0.5;

  /**
   * One reading of a search.
   *
   * @param amounts those of its features, and last its error cost
   */
  record Choice(RealVector amounts, boolean right) {}

  /** The readings of one search. */
  record Example(List<Choice> choices, double weight) {}

  private LogLinearFit() {}

  static double[] fit(List<Example> examples, double[] guess) {
    int size = guess.length;
    // Each row measures how far one scaled weight is from its scaled guess.
    RealMatrix distances =
        MatrixUtils.createRealIdentityMatrix(size + 1).getSubMatrix(0, size - 1, 0, size);
    distances.setColumnVector(size, new ArrayRealVector(guess).mapMultiply(-1));
    RealMatrix penalty = distances.transpose().multiply(distances).scalarMultiply(SHRINKAGE);
    RealVector scaled = new ArrayRealVector(guess).append(1).mapMultiply(FIRST_SCALE);
    for (int step = 0; step < STEPS; step++) {
      RealVector gradient = penalty.operate(scaled);
      double[][] hessian = penalty.getData();
      for (Example example : examples) {
        add(example, scaled, gradient, hessian);
      }
      RealVector change =
          new LUDecomposition(MatrixUtils.createRealMatrix(hessian)).getSolver().solve(gradient);
      scaled = scaled.combine(1, -STEP_SIZE, change);
    }
    return scaled.getSubVector(0, size).mapDivide(scaled.getEntry(size)).toArray();
  }

  /** Adds the derivatives of one example's loss. */
  private static void add(
      Example example, RealVector scaled, RealVector gradient, double[][] hessian) {
    List<Choice> choices = example.choices();
    double[] costs = choices.stream().mapToDouble(it -> it.amounts.dotProduct(scaled)).toArray();
    double least = StatUtils.min(costs);
    double[] odds = Arrays.stream(costs).map(it -> Math.exp(least - it)).toArray();
    double total = StatUtils.sum(odds);
    RealVector mean = new ArrayRealVector(hessian.length);
    RealVector sumOfRight = new ArrayRealVector(hessian.length);
    double right = 0;
    for (int i = 0; i < odds.length; i++) {
      double probability = odds[i] / total;
      mean.combineToSelf(1, probability, choices.get(i).amounts);
      if (choices.get(i).right) {
        sumOfRight.combineToSelf(1, probability, choices.get(i).amounts);
        right += probability;
      }
    }
    double pull = example.weight() / (right + LABEL_NOISE);
    gradient.combineToSelf(1, pull, sumOfRight.combine(1, -right, mean));
    for (int i = 0; i < odds.length; i++) {
      double[] deviation = choices.get(i).amounts.subtract(mean).toArray();
      for (int row = 0; row < hessian.length; row++) {
        double factor = pull * right * odds[i] / total * deviation[row];
        for (int column = 0; column < hessian.length; column++) {
          hessian[row][column] += factor * deviation[column];
        }
      }
    }
  }
}
