/** Asks for a month's delivery calendar, approves it, and shows it. */
package org.fairshare.data.deliveries.schedules;
