package org.fairshare.router.search;

import org.fairshare.router.tour.IntList;
import org.fairshare.router.tour.Tour;

/** A change that string removal could hardly reach, made just before it at the same seed. */
interface Perturbation {
  /** Changes the tour that holds the seed, and adds any stop that it removes to the list. */
  void apply(Tour tour, int seed, IntList removed);
}
