/** Reads solved routes as a calendar, and rearranges them as a person asks. Plain Java. */
package org.fairshare.data.deliveries.calendar;
