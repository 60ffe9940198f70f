/** A scenario as lanes between places, and a solution as loads on those lanes. */
package org.fairshare.optimizer.network;
