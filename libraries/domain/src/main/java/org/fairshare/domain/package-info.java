/** Holds the small tools that every module uses for JSON, figures and spreadsheet text. */
package org.fairshare.domain;
