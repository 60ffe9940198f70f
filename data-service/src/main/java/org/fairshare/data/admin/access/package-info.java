/** Keeps a food bank's members and API keys, and tells the gateway which roles they have. */
package org.fairshare.data.admin.access;
