/** Describes the food that is not simply shared, and the weeks in which need surges. */
package org.fairshare.domain.programs;
