/** Holds every route to a role. */
package org.fairshare.kit.access;
