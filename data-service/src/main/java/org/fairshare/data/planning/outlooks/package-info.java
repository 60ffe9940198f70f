/** Builds outlooks and replays from the records, queues them, and serves their answers. */
package org.fairshare.data.planning.outlooks;
