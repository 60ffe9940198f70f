/** Knows the counties and ZIP codes of the United States: their names, centres and outlines. */
package org.fairshare.atlas;
