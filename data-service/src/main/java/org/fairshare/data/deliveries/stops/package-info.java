/** Turns a month's plans into the stops of a routing problem, and pickups. Plain Java. */
package org.fairshare.data.deliveries.stops;
