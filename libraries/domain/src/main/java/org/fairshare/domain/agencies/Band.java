package org.fairshare.domain.agencies;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * What an agency may get of one food type in a month. The ceiling is the agency's capacity.
 *
 * @param usual its mean pounds a month
 * @param promised the part of the floor that a planner has stated or fixed
 * @param reason the planner's, for those pounds
 */
public record Band(
    AgencyStanding standing,
    double usual,
    double floor,
    Ceiling ceiling,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) double promised,
    @Nullable String reason) {

  /** For an agency whose county's ledger names no agencies. */
  static final Band UNKNOWN = new Band(AgencyStanding.UNKNOWN, 0, 0, Ceiling.CAPACITY, 0, null);

  /** What the ledger says of an agency and a food type. */
  public enum AgencyStanding {
    ESTABLISHED,
    /** It has had food lately, but none of this type. */
    OTHER_TYPES_ONLY,
    /** The same, but it is known to be able to take this type. */
    NEW_TO_THE_TYPE,
    DORMANT,
    /** It has never had food, or has been started again. */
    NEW,
    UNKNOWN
  }

  /** What sets the ceiling. */
  public enum Ceiling {
    /** A step above its usual. */
    STEP,
    /** A step above its largest month. */
    LARGEST_MONTH,
    /** The median usual of its county's agencies. */
    MEDIAN,
    /** Its standing allows it none. */
    STANDING,
    CAPACITY,
    /** A planner's floor, which is above all that its band allows. */
    FLOOR,
    FIXED
  }
}
