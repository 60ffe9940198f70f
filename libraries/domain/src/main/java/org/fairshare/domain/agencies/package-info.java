/** Describes the agencies that a county's pounds are shared among. */
package org.fairshare.domain.agencies;
