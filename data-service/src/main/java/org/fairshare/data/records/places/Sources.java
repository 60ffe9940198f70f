package org.fairshare.data.records.places;

import jakarta.inject.Singleton;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.scenario.Site;

@Singleton
public class Sources extends PlaceKind<SourceDetails, StoredSource> {
  @Override
  public String name() {
    return "sources";
  }

  @Override
  public boolean mayBeFar() {
    return true;
  }

  @Override
  protected StoredSource newRecord() {
    return new StoredSource();
  }

  @Override
  protected SourceDetails read(String bank, String id, Fields body) {
    Site site = Site.read(id, body);
    return new SourceDetails(site.name(), site.latitude(), site.longitude());
  }
}
