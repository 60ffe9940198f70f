/** Turns the records into a month's pounds, what-ifs, studies and the outlook. */
package org.fairshare.data.planning;
