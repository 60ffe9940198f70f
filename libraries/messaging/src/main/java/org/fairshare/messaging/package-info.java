/**
 * Holds what the services on Kafka share: dead letters, and the fetching of documents that events
 * name.
 */
package org.fairshare.messaging;
