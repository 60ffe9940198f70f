package org.fairshare.tables;

import static org.assertj.core.api.Assertions.assertThat;

import org.fairshare.atlas.PlaceIndex;
import org.fairshare.tables.support.Ledger;
import org.fairshare.tables.values.Unit;
import org.junit.jupiter.api.Test;

/** A cell can be long enough that a pattern which backtracks over it would run for hours. */
class LongCellsTest {
  private static final int LENGTH = 300_000;

  @Test
  void bracketsThatAreNeverClosedAreReadOnce() {
    String brackets = "([".repeat(LENGTH / 2);

    assertThat(Unit.strippedFrom(brackets)).isEqualTo(brackets);
    assertThat(
            Ledger.read(brackets + "\nDate,County,Food Type,Pounds\n2016-03-04,Wake,dry,5")
                .accepted())
        .containsExactly("2016-03-04 Wake dry 5");
  }

  @Test
  void aLongTextIsNoPlaceWithAState() {
    assertThat(PlaceIndex.unitedStates().find("Wake," + " ".repeat(LENGTH) + "1", "")).isEmpty();
  }
}
