package org.fairshare.domain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FiguresTest {
  /** The web app's figures.test.js has the same cases. */
  @Test
  void aHalfIsShownAsTheAppShowsIt() {
    assertThat(Figures.percent(0.2045)).isEqualTo("20.5%");
    assertThat(Figures.percent(0.1885)).isEqualTo("18.9%");
    assertThat(Figures.points(0.01165)).isEqualTo("1.17 points");
    assertThat(Figures.wholePounds(1_000.5)).isEqualTo("1,001 lb");
  }
}
