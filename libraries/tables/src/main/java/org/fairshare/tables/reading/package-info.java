/** Finds a table's header and data rows, and asks about whatever could be read two ways. */
package org.fairshare.tables.reading;
