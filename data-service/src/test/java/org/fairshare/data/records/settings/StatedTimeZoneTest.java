package org.fairshare.data.records.settings;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.junit.jupiter.api.Test;

class StatedTimeZoneTest {
  private static final String CHICAGO = "America/Chicago";
  private static final SettingsDetails NOW = SettingsDetails.DEFAULT.withImpliedZone(CHICAGO);

  private static Optional<String> after(ObjectNode change) {
    return StatedTimeZone.after(NOW, Fields.of(change));
  }

  @Test
  void namingTheImpliedZoneStatesIt() {
    assertThat(after(Json.tree(Map.of("timeZone", CHICAGO)))).contains(CHICAGO);
  }

  @Test
  void sendingBackWhatWasReadStatesNothing() {
    assertThat(after(Json.tree(NOW))).isEmpty();
  }

  @Test
  void norDoesItIfThePlacesHaveChangedSince() {
    assertThat(after(Json.tree(SettingsDetails.DEFAULT))).isEmpty();
  }

  @Test
  void anotherZoneInWhatWasReadIsStated() {
    assertThat(after(Json.tree(NOW).put("timeZone", "UTC"))).contains("UTC");
  }

  @Test
  void theFirstOfTheCommonestZonesIsImplied() {
    Stream<String> zones = Stream.of("UTC", CHICAGO, "America/Denver", "America/Denver", CHICAGO);

    assertThat(LocalTimeZone.commonest(zones.map(ZoneId::of).map(Optional::of)))
        .contains(ZoneId.of(CHICAGO));
  }
}
