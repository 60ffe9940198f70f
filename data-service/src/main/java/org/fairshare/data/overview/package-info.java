/** Says where a month stands: its books, its plans and its next step. */
package org.fairshare.data.overview;
