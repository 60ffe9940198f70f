/** The truck router: a routing problem goes in, and checked routes come out. */
package org.fairshare.router;
