/** Saves each event with the change that it tells of, and then publishes it to Kafka. */
package org.fairshare.data.core.outbox;
