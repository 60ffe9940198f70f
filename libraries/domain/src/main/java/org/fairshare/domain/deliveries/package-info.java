/** A month's delivery calendar as people read it: who gets what, on which truck and day. */
package org.fairshare.domain.deliveries;
