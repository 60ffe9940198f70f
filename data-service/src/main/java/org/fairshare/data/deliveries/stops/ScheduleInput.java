package org.fairshare.data.deliveries.stops;

import org.fairshare.domain.routing.answer.RoutingJob;

/** All that a schedule freezes: the job for a solver, and the manifest that gives it names. */
public record ScheduleInput(RoutingJob job, Manifest manifest) {}
