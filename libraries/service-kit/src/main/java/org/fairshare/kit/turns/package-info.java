/** Bounds the memory that requests take at once, and queues the rest. */
package org.fairshare.kit.turns;
