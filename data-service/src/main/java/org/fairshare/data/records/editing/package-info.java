/** Gives every kind of record the same routes, version checks, history and undo. */
package org.fairshare.data.records.editing;
