package org.fairshare.domain.routing.problem;

import org.fairshare.domain.Buildable;
import org.jspecify.annotations.Nullable;

/**
 * Where trucks start, reload and end.
 *
 * @param reloadMinutes the time between two trips of one route
 */
@Buildable
public record Depot(
    String id,
    String name,
    @Nullable Double latitude,
    @Nullable Double longitude,
    @Nullable String place,
    double reloadMinutes)
    implements DepotBuilder.With, Location {}
