/** Lets the report service catch up, from a food bank's journal or from a snapshot of its facts. */
package org.fairshare.data.admin.rebuild;
