/** Turns a month's pounds into a calendar of routes and pickups. */
package org.fairshare.data.deliveries;
