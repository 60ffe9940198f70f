package org.fairshare.data.records.places;

import jakarta.inject.Singleton;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.scenario.Site;

@Singleton
public class Sources extends PlaceKind<SourceDetails, StoredSource> {

  Sources() {
    super("sources", SourceDetails.class, StoredSource::new);
  }

  @Override
  public boolean mayBeFar() {
    return true;
  }

  @Override
  protected SourceDetails read(String bank, String id, Fields body) {
    return reader(bank, id, body).at(Site.read(id, body)).read();
  }
}
