/** Keeps the weeks in which need surges. */
package org.fairshare.data.records.surges;
