package org.fairshare.tables.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.domain.input.Problem;
import org.fairshare.tables.values.Unclear;
import org.fairshare.tables.values.Unit;

/**
 * Reads the unit of each numeric column from its header, and asks about any that it does not know.
 */
final class HeaderUnits {
  private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^)\\]]*)");
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(usd|dollars|gross|net|total|(per|a)?month(ly)?|mo|oneway|allages|optional)*+");

  /** Beside a count of people, "(1 Year)" says how long the survey ran, and is no unit. */
  private static final Pattern SURVEY_SPAN = Pattern.compile("(?i)\\([15][ -]year\\)");

  private HeaderUnits() {}

  static Map<Field, Unit> of(Header header, Findings findings) {
    Map<Field, Unit> units = new HashMap<>();
    for (Field field : header.columns().keySet()) {
      String text = header.textOf(field);
      try {
        if (field.type() == Field.Type.MEASURE || field.type() == Field.Type.NUMBER) {
          refuseUnknownRemarks(text);
        }
        if (field.type() == Field.Type.COUNT) {
          refuseUnknownRemarks(SURVEY_SPAN.matcher(text).replaceAll(""));
        }
        if (field.type() == Field.Type.MEASURE) {
          unitOf(text, header.titles()).ifPresent(unit -> units.put(field, unit));
        }
      } catch (Unclear unclear) {
        findings.problem(new RowProblem(null, null, text, null, unclear.message(), unclear.fix()));
      }
    }
    return units;
  }

  /** "(pallets)", "(annual)" and "($000)" all change what the numbers mean. */
  private static void refuseUnknownRemarks(String header) throws Unclear {
    for (String remark :
        BRACKETED.matcher(header).results().map(match -> match.group(1)).toList()) {
      if (!HARMLESS.matcher(PlaceNames.key(Unit.strippedFrom(remark))).matches()) {
        throw new Unclear(
            "is in \"" + Problem.shortened(remark) + "\", which is no known unit",
            "Give pounds, kilograms, miles or dollars, for one month, and say so in the header.");
      }
    }
  }

  private static Optional<Unit> unitOf(String header, List<String> titles) throws Unclear {
    Optional<Unit> unit = Unit.namedIn(header);
    if (unit.isEmpty() && titles.stream().anyMatch(Unit.KILOGRAMS::isNamedIn)) {
      throw new Unclear(
          "names no unit, and a title speaks of kilograms", "Add (kg) or (lb) to the header.");
    }
    return unit;
  }
}
