/** Writes what was tried in a what-if into the records. */
package org.fairshare.data.planning.whatif;
