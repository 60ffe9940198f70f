package org.fairshare.data.files.imports.records;

import static org.fairshare.tables.reading.Field.Type.DEGREES;
import static org.fairshare.tables.reading.Field.Type.NUMBER;
import static org.fairshare.tables.reading.Field.Type.TEXT;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.tables.reading.Columns;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Layout;

/** The columns of a list of agencies, by the names that food banks give them. */
final class AgencyColumns {
  private static final String AGENCY = "(agency|partner|customer|member|site|program|account)";

  static final Field ID =
      Field.of(
          "id",
          "Id",
          TEXT,
          "agency(no|number|id|ref|reference|code) no|number "
              + AGENCY
              + "(no|number|id|ref|code) code|ref");
  static final Field NAME =
      Field.of(
          "name",
          "Name",
          TEXT,
          "agencyname " + AGENCY + "name organi[sz]ation(name)? pantry(name)? agency|partner|site");
  static final Field COUNTY =
      Field.of(
          "county",
          "County",
          TEXT,
          "(county)?fips(code)? (fbc)?county(code|name|id) " + AGENCY + "county");
  static final Field ADDRESS =
      Field.of(
          "address",
          "Address",
          TEXT,
          "(street|physical|site|shipto|delivery)?addr(ess)?(line)?1? street");
  static final Field ADDRESS_2 =
      Field.of(
          "address2",
          "Address 2",
          TEXT,
          "(street|physical|site|shipto|delivery)?addr(ess)?(line)?2");
  static final Field CITY = Field.of("city", "City", TEXT, "town shiptocity");
  static final Field STATE = Field.of("state", "State", TEXT, "statecode st statename");
  static final Field ZIP =
      Field.of("zip", "ZIP", TEXT, "(shipto)?(zip|postal|post)(code)?5? zippostalcode");
  static final Field LATITUDE =
      Field.of("latitude", "Latitude", DEGREES, "lat (google|geo|gps|site)lat(itude)?");
  static final Field LONGITUDE =
      Field.of(
          "longitude",
          "Longitude",
          DEGREES,
          "lon|long|lng (google|geo|gps|site)(lon|long|lng|longitude)");

  /** Households are left out: a list that mixed them with people would weigh agencies wrongly. */
  static final Field PEOPLE_SERVED =
      Field.of(
          "peopleServed",
          "People Served",
          NUMBER,
          "(monthly)?(people|persons|individuals|clients|neighbors)(served)?(monthly|(per|a)month)?");

  static final Map<FoodType, Field> CAPACITY = Columns.byFoodType("capacity");
  static final Field RECEIVES =
      Field.of(
          "receives",
          "Receives",
          TEXT,
          "deliveryorpickup pickupordelivery (shipment|delivery)method(code)?");
  static final Field VISITS =
      Field.of("visitsPerMonth", "Visits", NUMBER, "(visits|deliveries)(per|a)month");
  static final Field MINUTES = Field.of("minutes", "Minutes", NUMBER, "(stop|service)minutes");
  static final Field HOURS = Field.of("hours", "Hours", TEXT, "(receiving|delivery)hours");
  static final Field BRANCH = Field.of("branch", "Branch", TEXT, "branch(code|id|name) warehouse");
  static final Field CONTACT =
      Field.of("contact", "Contact", TEXT, "(delivery|receiving|site)contact contactname");
  static final Field PHONE =
      Field.of(
          "phone",
          "Phone",
          TEXT,
          "(delivery|receiving|site|contact)phone(no|number)? (tele)?phone(no|number)?");

  /** A column named only "Notes" is seldom meant for a driver's eyes. */
  static final Field NOTES =
      Field.of("notes", "Delivery Notes", TEXT, "(delivery|driver|pickup)(notes?|instructions)");

  /** Each header has a rank of its own, so that a list with two of them raises no question. */
  static final Field TYPE =
      Field.of(
          "type",
          "Agency Type",
          TEXT,
          "agencytypecode typeofagency partnertype programtype sitetype membertype"
              + " organi[sz]ationtype agencycategory programcategory type category");

  static final Field ACTIVE = ActiveColumns.ACTIVE.alsoKnownAs("(agency)?status");
  static final Field CONFIDENTIAL =
      Field.of(
          "confidential", "Confidential", TEXT, "isconfidential confidential(address|location)");

  static final Layout LAYOUT =
      new Layout(
          Stream.of(
                  List.of(ID, NAME, COUNTY, ADDRESS, CITY, ZIP, LATITUDE, LONGITUDE, PEOPLE_SERVED),
                  CAPACITY.values(),
                  List.of(
                      RECEIVES,
                      VISITS,
                      MINUTES,
                      HOURS,
                      BRANCH,
                      ACTIVE,
                      CONFIDENTIAL,
                      CONTACT,
                      NOTES,
                      TYPE))
              .flatMap(Collection::stream)
              .toList(),
          List.of(STATE, ActiveColumns.INACTIVE, ADDRESS_2, PHONE),
          List.of(List.of(ID, NAME)));

  private AgencyColumns() {}
}
