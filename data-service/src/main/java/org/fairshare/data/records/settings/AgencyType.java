package org.fairshare.data.records.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;

/** What the planner states that one type of agency gives each person whom it serves. */
public record AgencyType(
    @Schema(description = "As the agencies name it, in any case", examples = "kitchen") String type,
    @Schema(description = "Pounds a person a month") double poundsPerPerson) {

  private static final int MOST = 100;
  private static final Range POUNDS = new Range("pounds a person a month", 0.01, 1_000);

  /** "Kitchen" and "kitchen " are one type. */
  public static String keyOf(String type) {
    return type.strip().toLowerCase(Locale.ROOT);
  }

  static List<AgencyType> readAll(Fields body, String name) {
    Set<String> seen = new HashSet<>();
    List<AgencyType> types = new ArrayList<>();
    for (Fields entry : body.optionalObjects(name, MOST)) {
      AgencyType read =
          new AgencyType(
              entry.text("type", Format.TEXT).strip(), entry.number("poundsPerPerson", POUNDS));
      if (!entry.isWrong("type") && !seen.add(keyOf(read.type))) {
        entry.reject("type", "is in the list twice", "Keep one of the two.");
      }
      types.add(read);
    }
    return types;
  }
}
