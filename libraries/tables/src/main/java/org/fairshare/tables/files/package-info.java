/** Reads the cells of a CSV file or a workbook, whatever its encoding or format. */
package org.fairshare.tables.files;
