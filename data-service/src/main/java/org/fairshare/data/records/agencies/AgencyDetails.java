package org.fairshare.data.records.agencies;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.atlas.Coordinates;
import org.fairshare.data.records.editing.Aliases;
import org.fairshare.data.records.editing.Rule.Concealed;
import org.fairshare.data.records.editing.Rule.Header;
import org.fairshare.data.records.editing.Rule.Kept;
import org.fairshare.data.records.editing.Rule.Names;
import org.fairshare.data.records.editing.Rule.Text;
import org.fairshare.data.records.editing.Rule.Within;
import org.fairshare.data.records.editing.TextFormat;
import org.fairshare.domain.scenario.FoodType;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A partner that hands the food bank's food out: a pantry, a kitchen, a shelter. */
@Embeddable
public record AgencyDetails(
    @Header(
            aliases =
                "agencyname "
                    + Aliases.AGENCY
                    + "name organi[sz]ation(name)? pantry(name)? agency|partner|site")
        String name,
    @Schema(
            description =
                "One of the food bank's counties, or the FIPS code of another. If left out, it is"
                    + " found from the coordinates, else from the ZIP code.")
        @Names("counties")
        @Header(
            aliases =
                "(county)?fips(code)? (fbc)?county(code|name|id) " + Aliases.AGENCY + "county")
        String county,
    @Concealed @Header(aliases = Aliases.ADDRESS) @Nullable String address,
    @Concealed @Header(aliases = "town shiptocity") @Nullable String city,
    @Concealed @Text(TextFormat.ZIP) @Header(value = "ZIP", aliases = Aliases.ZIP)
        @Nullable String zip,
    @Concealed @Header(aliases = Aliases.LATITUDE) @Nullable Double latitude,
    @Concealed @Header(aliases = Aliases.LONGITUDE) @Nullable Double longitude,
    @Schema(readOnly = true, description = "Whether its position is only its ZIP code's center")
        boolean approximate,
    @Schema(description = "In a month. It is the agency's weight within its county.")

        // Households are left out: a list that mixed them with people would weigh agencies wrongly.
        @Within(what = "a number of people", most = 1e8)
        @Header(
            aliases =
                "(monthly)?(people|persons|individuals|clients|neighbors)(served)?(monthly|(per|a)month)?")
        @Nullable Double peopleServed,
    @JdbcTypeCode(SqlTypes.JSON)
        @Schema(
            description =
                "Stated pounds a month, by food type. Zero means that it cannot take the type.")
        @Within
        Map<FoodType, Double> capacity,
    @Enumerated(EnumType.STRING)
        @Header(aliases = "deliveryorpickup pickupordelivery (shipment|delivery)method(code)?")
        @Nullable Receives receives,
    @Within(what = "visits a month", most = 62)
        @Header(value = "Visits", aliases = "(visits|deliveries)(per|a)month")
        @Nullable Integer visitsPerMonth,
    @Schema(description = "How long a stop takes")
        @Within(what = "minutes", most = 1_440)
        @Header(aliases = Aliases.MINUTES)
        @Nullable Double minutes,
    @Schema(description = "When it can receive, in your own words")
        @Text(TextFormat.LONG)
        @Header(aliases = Aliases.HOURS)
        @Nullable String hours,
    @Schema(description = "The branch that serves it")
        @Names("branches")
        @Header(aliases = Aliases.BRANCH)
        @Nullable String branch,
    @Schema(description = "Whom the driver calls") @Concealed @Header(aliases = Aliases.CONTACT)
        @Nullable String contact,
    @Schema(description = "For the driver")
        @Concealed
        @Text(TextFormat.LONG)
        @Header(value = "Delivery Notes", aliases = Aliases.NOTES)
        @Nullable String notes,
    @Schema(
            defaultValue = "true",
            description = "A closed agency keeps its history, and gets nothing")
        @Header(aliases = "isactive " + Aliases.AGENCY + "?status")
        boolean active,
    @Schema(
            defaultValue = "false",
            description =
                "Hides its address, city, ZIP code, position, contact and notes from viewers. A"
                    + " change that leaves it out keeps it.")
        @Kept
        @Header(aliases = "isconfidential confidential(address|location)")
        boolean confidential,
    @Schema(
            description =
                "In your own words, such as Pantry, Kitchen or Shelter. A change that leaves it out"
                    + " keeps it, and null clears it.")
        @Kept
        // Each header has a rank of its own, so that a list with two of them raises no question.
        @Header(
            value = "Agency Type",
            aliases =
                "agencytypecode typeofagency partnertype programtype sitetype membertype"
                    + " organi[sz]ationtype agencycategory programcategory type category")
        @Nullable String type,
    @JdbcTypeCode(SqlTypes.JSON)
        @Schema(
            description =
                "The ids of the programs that it has an agreement for. A change that leaves them"
                    + " out keeps them.")
        @Names("programs")
        @Kept
        @Nullable List<String> programs) {

  public AgencyDetails {
    programs =
        programs == null || programs.isEmpty()
            ? null
            : programs.stream().distinct().sorted().toList();
  }

  /** Whether it is to get food, but nothing says where it is. */
  public boolean lacksAPosition() {
    return active && position().isEmpty();
  }

  public Optional<Coordinates> position() {
    return Coordinates.of(latitude, longitude);
  }
}
