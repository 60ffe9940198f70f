/** Starts Kafka, PostgreSQL and the services on one machine, and keeps them running. */
package org.fairshare.cli.stack;
