package org.fairshare.report.studies;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** What it saves not to haul food that would be wasted anyway. A null lacks a solved point. */
public record HaulingSaving(
    @Nullable Double transportCollectingAll,
    @Nullable Double transportLeavingBehind,
    @Schema(description = "Dollars of transport") @Nullable Double saving,
    @Schema(description = "Leaving behind, less collecting all")
        @Nullable Double deliveredPoundsChange) {

  /** From the last two points of a budget study. */
  static HaulingSaving of(List<Point> points) {
    Point leaving = points.get(points.size() - 2);
    Point all = points.get(points.size() - 1);
    return new HaulingSaving(
        all.transport(),
        leaving.transport(),
        Point.difference(Point::transport, leaving, all),
        Point.difference(Point::deliveredPounds, all, leaving));
  }

  Table<HaulingSaving> table() {
    return Table.of("Leaving food behind", List.of(this))
        .number("Transport, collecting all", Unit.DOLLARS, HaulingSaving::transportCollectingAll)
        .number(
            "Transport, leaving food behind", Unit.DOLLARS, HaulingSaving::transportLeavingBehind)
        .number("Saving", Unit.DOLLARS, HaulingSaving::saving)
        .number("Change in deliveries", Unit.POUNDS, HaulingSaving::deliveredPoundsChange);
  }
}
