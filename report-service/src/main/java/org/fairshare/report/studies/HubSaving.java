package org.fairshare.report.studies;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** Transport in dollars, with a hub and without. A null waits for a point to be solved. */
public record HubSaving(
    double equityCap,
    @Nullable Double hubTransport,
    @Nullable Double directTransport,
    @Schema(description = "(hub − direct) ÷ hub") @Nullable Double saving) {

  static List<HubSaving> of(List<Point> points) {
    Map<Double, Point> direct =
        points.stream()
            .filter(point -> point.hub() == null)
            .collect(Collectors.toMap(Point::equityCap, point -> point));
    return points.stream()
        .filter(point -> point.hub() != null)
        .map(hub -> of(hub, requireNonNull(direct.get(hub.equityCap()))))
        .toList();
  }

  private static HubSaving of(Point hub, Point direct) {
    Double through = hub.transport();
    Double straight = direct.transport();
    return new HubSaving(
        hub.equityCap(),
        through,
        straight,
        through == null || straight == null || through == 0
            ? null
            : (through - straight) / through);
  }

  static Table<HubSaving> table(List<HubSaving> savings) {
    return Table.of("Savings", savings)
        .number("Equity cap", Unit.FRACTION, HubSaving::equityCap)
        .number("Transport through the hub", Unit.DOLLARS, HubSaving::hubTransport)
        .number("Direct transport", Unit.DOLLARS, HubSaving::directTransport)
        .number("Saving", Unit.FRACTION, HubSaving::saving);
  }
}
