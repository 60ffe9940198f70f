/** Gives the report service again the facts that it lacks. */
package org.fairshare.data.admin.rebuild;
