package org.fairshare.report.agencies;

import java.util.List;
import org.fairshare.atlas.UsAtlas;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.report.tables.Table;

/** An active agency that no plan reaches, since its county is not one of the food bank's. */
public record OutsideAgency(String id, String name, String county, String countyName) {
  static OutsideAgency of(Roster.Agency agency) {
    return new OutsideAgency(
        agency.id(),
        agency.name(),
        agency.county(),
        UsAtlas.nameWithState(agency.county()).orElse(agency.county()));
  }

  static Table<OutsideAgency> table(List<OutsideAgency> agencies) {
    return Table.of("Outside", agencies)
        .text("Agency No", OutsideAgency::id)
        .text("Agency Name", OutsideAgency::name)
        .text("County Id", OutsideAgency::county)
        .text("County", OutsideAgency::countyName);
  }
}
