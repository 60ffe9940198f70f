/** Defines what a kind of import is given, and the report that it gives back. */
package org.fairshare.data.files.imports.job;
