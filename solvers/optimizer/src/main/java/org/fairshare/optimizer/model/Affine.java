package org.fairshare.optimizer.model;

import java.util.List;
import org.fairshare.optimizer.mip.LinearSum;
import org.fairshare.optimizer.mip.Separator;

/** Some sums of variables, and a constant. */
record Affine(List<LinearSum> sums, double constant) {
  /** The cut that these functions together are at least so much. */
  static Separator.Cut atLeast(List<Affine> functions, double least) {
    return new Separator.Cut(
        LinearSum.over(functions, function -> LinearSum.over(function.sums, sum -> sum)),
        least - functions.stream().mapToDouble(Affine::constant).sum());
  }
}
