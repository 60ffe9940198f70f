/** Holds small tools that several features share: background jobs, paging and queries. */
package org.fairshare.data.core.support;
