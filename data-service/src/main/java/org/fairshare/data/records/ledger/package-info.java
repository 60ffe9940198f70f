/** Keeps the dated entries of food coming in, going out and being counted, and totals them. */
package org.fairshare.data.records.ledger;
