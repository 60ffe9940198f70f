/** Holds the gateway's settings, its own errors, and its own calls to the data service. */
package org.fairshare.gateway;
