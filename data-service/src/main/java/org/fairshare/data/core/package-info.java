/** What every other area stands on: food banks, the outbox, documents and the queue. */
package org.fairshare.data.core;
