/** Knows the counties and ZIP codes of the United States: their names, centers and outlines. */
package org.fairshare.atlas;
