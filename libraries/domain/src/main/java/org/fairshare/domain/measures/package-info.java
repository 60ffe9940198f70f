/** Measures need, and a plan's fairness, reach and leftovers. */
package org.fairshare.domain.measures;
