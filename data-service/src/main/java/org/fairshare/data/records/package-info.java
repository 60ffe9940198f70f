/** What a food bank states: its places, agencies, fleet, ledger and settings. */
package org.fairshare.data.records;
