/** Imports counties, branches, sources, agencies, distances, need and settings. */
package org.fairshare.data.files.imports.records;
