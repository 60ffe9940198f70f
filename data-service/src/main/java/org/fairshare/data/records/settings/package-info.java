/** Keeps a food bank's costs, policies and measure of need. */
package org.fairshare.data.records.settings;
