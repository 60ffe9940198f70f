/** Describes what a month has really had, as against what was planned for it. */
package org.fairshare.domain.months;
