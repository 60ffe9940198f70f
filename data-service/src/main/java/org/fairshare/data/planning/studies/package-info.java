/** Designs batches of runs that vary one scenario, such as a curve of fairness against waste. */
package org.fairshare.data.planning.studies;
