/** Deletes data: all of a food bank's, when an operator says so, and old solves by a rule. */
package org.fairshare.data.admin.retention;
