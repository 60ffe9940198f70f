package org.fairshare.report.cost;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** Some shipments together. */
public record Haulage(
    double cost,
    double pounds,
    long trucks,
    @Schema(description = "The fraction of the trucks' room that is used")
        @Nullable Double loadFactor) {

  static Haulage of(List<Shipment> shipments, Parameters parameters) {
    double pounds = shipments.stream().mapToDouble(Shipment::pounds).sum();
    long trucks = shipments.stream().mapToLong(Shipment::trucks).sum();
    return new Haulage(
        Figures.cents(shipments.stream().mapToDouble(Shipment::cost).sum()),
        Figures.round(pounds, 2),
        trucks,
        trucks > 0
            ? pounds / shipments.stream().mapToDouble(shipment -> shipment.room(parameters)).sum()
            : null);
  }

  static Table<Haulage> columns(Table<Haulage> table) {
    return table
        .number("Transport", Unit.DOLLARS, Haulage::cost)
        .number("Hauled", Unit.POUNDS, Haulage::pounds)
        .number("Truckloads", Unit.COUNT, Haulage::trucks)
        .number("How full", Unit.FRACTION, Haulage::loadFactor);
  }
}
