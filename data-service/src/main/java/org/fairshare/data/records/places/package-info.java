/** Keeps the counties, branches and national sources of a food bank. */
package org.fairshare.data.records.places;
