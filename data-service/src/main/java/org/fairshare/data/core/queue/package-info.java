/** Queues solves of every kind, hands them to solvers, and decides how each one ends. */
package org.fairshare.data.core.queue;
