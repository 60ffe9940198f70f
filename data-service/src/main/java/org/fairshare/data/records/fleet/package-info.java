/**
 * Keeps a food bank's trucks, the donors at which they call, and the holidays on which they rest.
 */
package org.fairshare.data.records.fleet;
