/** Defines the events that the services send each other, and their form on the wire. */
package org.fairshare.domain.events;
