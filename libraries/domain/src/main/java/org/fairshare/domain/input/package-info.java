/** Reads a user's JSON, and names each wrong value with its fix. */
package org.fairshare.domain.input;
