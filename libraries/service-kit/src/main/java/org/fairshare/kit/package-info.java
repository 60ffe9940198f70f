/** Starts an HTTP service, carries its traces, and tells when its database is away. */
package org.fairshare.kit;
