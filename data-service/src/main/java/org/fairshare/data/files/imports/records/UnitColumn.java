package org.fairshare.data.files.imports.records;

import java.util.Optional;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.domain.input.Problem;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Row;
import org.fairshare.tables.values.Unclear;
import org.fairshare.tables.values.Unit;

/** The column that gives the unit of a row's weights, or of its distance. */
final class UnitColumn {
  /** A bare "Unit" may be a truck or an apartment, so its values decide whether to ask. */
  static final Field UNIT =
      Field.of(
          "unit",
          "Unit of Measure",
          Field.Type.TEXT,
          "(weight|wt|payload|capacity|demand|distance)(units?|uom|unitofmeasure) uom");

  private UnitColumn() {}

  /** In pounds or miles. Empty if the cell is blank, or the row has now been rejected. */
  static Optional<Double> numberIn(Row row, Field field) {
    if (field.type() != Field.Type.MEASURE
        || row.text(UNIT).isEmpty()
        || row.text(field).isEmpty()) {
      return row.number(field);
    }
    try {
      return row.number(field, unitOf(row, field));
    } catch (Unclear unclear) {
      return row.reject(UNIT, unclear);
    }
  }

  private static Unit unitOf(Row row, Field field) throws Unclear {
    String text = row.text(UNIT).equals("#") ? "lb" : row.text(UNIT);
    String orSkip = ", or leave the column out with " + row.howToSkip(UNIT) + ".";
    boolean isDistance = field.name().equals("miles");
    Optional<Unit> unit =
        Unit.namedIn(text)
            .filter(named -> PlaceNames.key(Unit.strippedFrom(text)).isEmpty())
            .filter(named -> isDistance == (named == Unit.MILES || named == Unit.KILOMETERS));
    if (unit.isEmpty()) {
      throw new Unclear(
          "is not a unit of " + (isDistance ? "distance" : "weight"),
          (isDistance ? "Write mi or km" : "Write lb or kg") + orSkip);
    }
    if (Unit.namedIn(row.headerOf(field)).filter(named -> named != unit.get()).isPresent()) {
      throw new Unclear(
          "is not the unit that the header " + Problem.shortened(row.headerOf(field)) + " names",
          "Rename that header to " + (isDistance ? "Distance" : "Weight") + orSkip);
    }
    return unit.get();
  }
}
