/** Keeps the pantries, kitchens and shelters that a food bank serves, and finds their counties. */
package org.fairshare.data.records.agencies;
