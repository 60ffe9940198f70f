package org.fairshare.data.records.agencies;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.programs.Programs;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.programs.ProgramKind;
import org.fairshare.domain.scenario.FoodType;

/**
 * Floors, fixed pounds, restarts and commitments. An agency has one of a kind for a food type, a
 * month and a program.
 */
@Singleton
public class Overrides extends RecordKind<OverrideDetails, StoredOverride> {
  /** Enough for the most agencies to have a floor of each food type, and one more. */
  public static final int MOST = 50_000;

  private final Agencies agencies;
  private final Settings settings;
  private final Programs programs;

  Overrides(Agencies agencies, Settings settings, Programs programs) {
    super("overrides", OverrideDetails.class, StoredOverride::new);
    this.agencies = agencies;
    this.settings = settings;
    this.programs = programs;
  }

  @Override
  public List<Stored<OverrideDetails>> all(String bank) {
    return allAsValues(bank);
  }

  @Override
  protected String newId(String bank, Fields body) {
    requireRoom(count("bank", bank) + 1, MOST);
    return super.newId(bank, body);
  }

  @Override
  protected OverrideDetails read(String bank, String id, Fields body) {
    OverrideDetails given = reader(bank, id, body).read();
    if (body.isWrong("kind")) {
      return given;
    }
    checkTheProgram(bank, given, body);
    if (given.kind() == OverrideKind.RESTART) {
      for (String field : List.of("foodType", "pounds")) {
        if (body.has(field)) {
          body.reject(
              field, "does not belong to a restart", "Leave it out, or state a floor instead.");
        }
      }
      return given.month() != null ? given : given.withMonth(settings.currentMonth(bank));
    }
    if (given.kind() == OverrideKind.FIXED && given.month() == null) {
      body.reject("month", "is missing", "Pounds are fixed for one month. Write it like 2016-12.");
    }
    if (given.kind() == OverrideKind.FIXED && given.reason() == null) {
      body.reject(
          "reason",
          "is missing",
          "Say why the pounds are fixed. The agency's statement prints it.");
    }
    if (given.foodType() == null) {
      body.reject("foodType", "is missing", FoodType.FORMAT.advice());
    }
    if (given.pounds() == null) {
      body.reject("pounds", "is missing", "Give the pounds in a month.");
    }
    return given;
  }

  private void checkTheProgram(String bank, OverrideDetails given, Fields body) {
    String program = given.program();
    if (given.kind() != OverrideKind.COMMITMENT) {
      if (program != null) {
        body.reject(
            "program",
            "belongs only to a commitment",
            "Leave it out, or state a commitment instead.");
      }
    } else if (program == null) {
      body.reject("program", "is missing", "Give the id of a committed program.");
    } else if (programs
        .lookUp(bank, program)
        .filter(stored -> stored.details().kind() != ProgramKind.COMMITTED)
        .isPresent()) {
      body.reject(
          "program", "is not a committed program", "Name another, or change its kind first.");
    }
  }

  @Override
  protected Optional<Stored<OverrideDetails>> repeatedBy(String bank, OverrideDetails override) {
    return rivalOf(bank, override).filter(stored -> stored.details().equals(override));
  }

  @Override
  protected Optional<Problem> clash(String bank, String id, OverrideDetails override) {
    return rivalOf(bank, override)
        .filter(other -> !other.id().equals(id))
        .map(
            other ->
                new Problem(
                    "agency",
                    override.agency(),
                    "has %s already, under the id %s".formatted(inWords(override), other.id()),
                    "Change that one instead, or delete it first."));
  }

  @Override
  protected List<Problem> doubts(String bank, String id, OverrideDetails override) {
    return doubtsAbout(override, agencies.require(bank, override.agency()).details());
  }

  /** Why an agency will not get what the override says. */
  public static List<Problem> doubtsAbout(OverrideDetails override, AgencyDetails agency) {
    if (!agency.active()) {
      return List.of(
          new Problem(
              "agency",
              override.agency(),
              "is closed, and a closed agency gets nothing",
              "Make the agency active again."));
    }
    Double pounds = override.pounds();
    Double capacity =
        override.foodType() == null ? null : agency.capacity().get(override.foodType());
    if (pounds == null || capacity == null || pounds <= capacity) {
      return List.of();
    }
    return List.of(
        new Problem(
            "pounds",
            Figures.plain(pounds),
            "is above the agency's stated %s capacity of %s lb, which always holds"
                .formatted(override.foodType(), Figures.number(capacity)),
            "Raise the agency's capacity, or lower the pounds."));
  }

  /** The stored one of the same agency, kind, food type and month. */
  private Optional<Stored<OverrideDetails>> rivalOf(String bank, OverrideDetails override) {
    return list(
            "bank = ?1 and details.agency = ?2 and details.kind = ?3",
            bank,
            override.agency(),
            override.kind())
        .stream()
        .map(StoredOverride::view)
        .filter(
            other ->
                other.details().foodType() == override.foodType()
                    && Objects.equals(other.details().month(), override.month())
                    && Objects.equals(other.details().program(), override.program()))
        .findFirst();
  }

  private static String inWords(OverrideDetails override) {
    String month = override.month() == null ? "every month" : override.month().toString();
    return switch (override.kind()) {
      case FLOOR -> "a " + override.foodType() + " floor for " + month;
      case FIXED -> "fixed " + override.foodType() + " pounds for " + month;
      case RESTART -> "a restart from " + month;
      case COMMITMENT ->
          "a " + override.foodType() + " commitment of " + override.program() + " for " + month;
    };
  }
}
