package org.fairshare.optimizer.mip;

import java.util.List;

/** Finds cuts: rows that every integer solution of a program keeps to, and a relaxed one breaks. */
@FunctionalInterface
public interface Separator {
  Separator NONE = values -> List.of();

  /** The sum is at least so much. */
  record Cut(LinearSum sum, double least) {}

  /** Each must be valid, but need not be broken. */
  List<Cut> cutsAt(double[] values);
}
