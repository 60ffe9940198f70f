package org.fairshare.outlook;

/**
 * The months of every future, numbered as nodes. All futures share the first month, which is node
 * 0, so its pounds are chosen before any later supply is known (two-stage stochastic programming).
 */
record ScenarioTree(int futures, int months) {
  static final int ROOT = 0;

  int nodes() {
    return 1 + futures * (months - 1);
  }

  int node(int future, int month) {
    return month == 0 ? ROOT : future * (months - 1) + month;
  }

  double probability(int node) {
    return node == ROOT ? 1 : 1.0 / futures;
  }
}
