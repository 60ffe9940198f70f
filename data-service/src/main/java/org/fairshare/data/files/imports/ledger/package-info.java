/** Imports receipts, shipments and counts, and compares them with the entries on record. */
package org.fairshare.data.files.imports.ledger;
