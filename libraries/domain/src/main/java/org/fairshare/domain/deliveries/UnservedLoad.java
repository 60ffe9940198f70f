package org.fairshare.domain.deliveries;

/** Food that is on no route and in no pickup, and why. */
public record UnservedLoad(Consignment consignment, String reason) {}
