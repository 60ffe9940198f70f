/** Holds the deployment's road map, and each food bank's table of miles and minutes on it. */
package org.fairshare.data.records.roads;
