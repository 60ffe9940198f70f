package org.fairshare.domain.deliveries;

import java.time.LocalDate;

/** An agency fetches its food at the consignment's branch on this day. */
public record AgencyPickup(Consignment consignment, LocalDate day) {}
