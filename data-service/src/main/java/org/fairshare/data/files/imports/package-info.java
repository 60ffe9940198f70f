/** Takes an uploaded file through its import, remembers the answers, and can undo it. */
package org.fairshare.data.files.imports;
