/**
 * Saves each event with the change that it tells of, numbers each food bank's facts in its journal,
 * and then publishes them to Kafka.
 */
package org.fairshare.data.core.outbox;
