/** Brings records in from files, and writes them out again. */
package org.fairshare.data.files;
