/** Keeps the miles that a food bank states between two of its places. */
package org.fairshare.data.records.distances;
