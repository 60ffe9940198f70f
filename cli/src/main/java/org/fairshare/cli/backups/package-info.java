/** Backs a data folder up, by hand or on a schedule, and restores it. */
package org.fairshare.cli.backups;
