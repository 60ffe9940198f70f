/** A routing problem: depots, trucks, stops and travel, and the reader of its JSON. */
package org.fairshare.domain.routing.problem;
