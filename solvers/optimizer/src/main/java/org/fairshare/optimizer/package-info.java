/**
 * Turns a scenario into a checked plan: {@link org.fairshare.optimizer.Optimizer} is the way in,
 * and the searches and heuristics that it runs are private to this package.
 */
package org.fairshare.optimizer;
