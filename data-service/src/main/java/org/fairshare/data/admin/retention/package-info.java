/** Deletes data: all of a food bank's, when an operator says so, and old what-ifs by a rule. */
package org.fairshare.data.admin.retention;
