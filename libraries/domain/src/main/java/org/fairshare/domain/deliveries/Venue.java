package org.fairshare.domain.deliveries;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.fairshare.domain.scenario.Place;
import org.jspecify.annotations.Nullable;

/**
 * An agency, a donor or a branch, with what a driver needs to know of it. Two services write it,
 * under one schema, so it has its own rule for nulls.
 *
 * @param approximate whether its position is only the center of its ZIP code
 * @param hours its hours as they were written, with their remarks, if a driver can go by them
 * @param hoursToConfirm its hours as they were written, if a part was not understood or is in doubt
 */
public record Venue(
    VenueKind kind,
    String id,
    String name,
    @JsonInclude(NON_NULL) @Nullable String address,
    @JsonInclude(NON_NULL) @Nullable Double latitude,
    @JsonInclude(NON_NULL) @Nullable Double longitude,
    boolean approximate,
    @JsonInclude(NON_NULL) @Nullable String contact,
    @JsonInclude(NON_NULL) @Nullable String notes,
    @JsonInclude(NON_NULL) @Nullable String hours,
    @JsonInclude(NON_NULL) @Nullable String hoursToConfirm,
    boolean confidential)
    implements Place {

  /** The three kinds have ids of their own. */
  public enum VenueKind {
    AGENCY,
    DONOR,
    BRANCH;

    /** How a calendar refers to one of them, as in "agency/A1". */
    public String keyOf(String id) {
      return this + "/" + id;
    }

    @JsonValue
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Venue ofBranch(Place branch) {
    return new Venue(
        VenueKind.BRANCH,
        branch.id(),
        branch.name(),
        null,
        branch.latitude(),
        branch.longitude(),
        false,
        null,
        null,
        null,
        null,
        false);
  }

  public String key() {
    return kind.keyOf(id);
  }

  /** As a viewer may see a confidential one. */
  public Venue concealed() {
    return new Venue(
        kind, id, name, null, null, null, false, null, null, hours, hoursToConfirm, true);
  }
}
