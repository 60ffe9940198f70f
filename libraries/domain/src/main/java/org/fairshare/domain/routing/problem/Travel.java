package org.fairshare.domain.routing.problem;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** Where the miles and minutes between places come from. */
@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({@JsonSubTypes.Type(GreatCircle.class), @JsonSubTypes.Type(TravelTable.class)})
public sealed interface Travel permits GreatCircle, TravelTable {
  Roads between(List<? extends Location> locations);
}
