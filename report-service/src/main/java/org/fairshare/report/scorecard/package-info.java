/** Judges each county by its meals for each person in need. */
package org.fairshare.report.scorecard;
