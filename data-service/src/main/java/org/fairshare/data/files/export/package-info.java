/** Writes all that a food bank has stored as one zip of files that can be imported again. */
package org.fairshare.data.files.export;
