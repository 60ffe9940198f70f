package org.fairshare.data.records.distances;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.records.editing.Rule.Header;
import org.fairshare.data.records.editing.Rule.Names;
import org.fairshare.data.records.editing.Rule.Within;

/** Road miles between two places. They serve both directions, unless the other has its own. */
@Embeddable
public record DistanceDetails(
    @Column(name = "from_place")
        @Schema(required = true)
        @Names({"counties", "branches", "sources"})
        @Header(aliases = "fromid origin")
        String from,
    @Column(name = "to_place")
        @Schema(required = true)
        @Names({"counties", "branches", "sources"})
        @Header(aliases = "toid destination")
        String to,
    @Schema(required = true)
        @Within(what = "miles", most = 25_000)
        @Header(aliases = "distance roadmiles mileage km kilometers kilometres")
        double miles) {}
