/** Keeps the programs, whose food has rules of its own. */
package org.fairshare.data.records.programs;
