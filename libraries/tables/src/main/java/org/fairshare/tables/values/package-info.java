/** Reads one cell's text as a number, a date, a month, a unit, or yes or no. */
package org.fairshare.tables.values;
