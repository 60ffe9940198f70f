/** A routing problem as numbered things in flat arrays, which all threads of a search share. */
package org.fairshare.router.model;
