/**
 * Works a month's scenario and roster out from the records, and says where each figure came from.
 */
package org.fairshare.data.planning.months;
