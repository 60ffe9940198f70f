package org.fairshare.data.places;

import jakarta.inject.Singleton;
import org.fairshare.data.records.ByFoodType;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.Site;

@Singleton
public class Branches extends PlaceKind<BranchDetails, StoredBranch> {
  @Override
  public String name() {
    return "branches";
  }

  @Override
  protected StoredBranch newRecord() {
    return new StoredBranch();
  }

  @Override
  protected BranchDetails read(String bank, String id, Fields body) {
    Site site = Site.read(id, body);
    return new BranchDetails(
        site.name(),
        site.latitude(),
        site.longitude(),
        body.number("operatingCost", Range.DOLLARS),
        body.flag("existing", true),
        ByFoodType.read(body.object("capacity"), Range.POUNDS));
  }
}
