/**
 * Keeps the inputs and results of solves once, by hash, and serves each to the holder of its token.
 */
package org.fairshare.data.core.documents;
