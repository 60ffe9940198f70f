/** What administrators and operators do: access, deletion and rebuilding reports. */
package org.fairshare.data.admin;
