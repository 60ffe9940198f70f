package org.fairshare.data.records.places;

import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/** A national source: a place outside the counties where donations wait. */
@Embeddable
public record SourceDetails(String name, @Nullable Double latitude, @Nullable Double longitude)
    implements PlaceDetails {}
