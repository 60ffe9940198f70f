/** Opening hours as people write them, and the days and times that they mean. */
package org.fairshare.domain.hours;
