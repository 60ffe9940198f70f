package org.fairshare.data.planning.months;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.fairshare.domain.scenario.Site;

/** Each figure of a month's scenario, with where it came from or why it is missing. */
public record MonthFigures(
    List<CountyFigures> counties, List<BranchFigures> branches, List<SourceFigures> sources) {
  public record CountyFigures(
      @JsonUnwrapped Site site, Figure demand, Figure capacity, Figure supply) {}

  public record BranchFigures(
      @JsonUnwrapped Site site, Figure capacity, double operatingCost, boolean existing) {}

  public record SourceFigures(@JsonUnwrapped Site site, Figure supply) {}
}
