/**
 * The outlook: how many pounds of each food type go to each county in each coming month, and what
 * stays on the shelves.
 */
package org.fairshare.domain.outlook;
