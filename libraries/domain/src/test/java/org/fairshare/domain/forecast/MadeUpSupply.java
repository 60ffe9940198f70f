package org.fairshare.domain.forecast;

import java.time.YearMonth;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;

/** Shapes of made-up monthly receipts. Noise is the standard deviation of a month's logarithm. */
enum MadeUpSupply {
  GROWING("9% growth, holiday peak, 2% noise", 0.09, Seasons.HOLIDAYS, 0.02),
  PRODUCE("9% growth, harvest, 2% noise", 0.09, Seasons.HARVEST, 0.02),
  NOISY("9% growth, holiday peak, 20% noise", 0.09, Seasons.HOLIDAYS, 0.2),
  STEADY("No growth, holiday peak, 8% noise", 0, Seasons.HOLIDAYS, 0.08),
  FLAT("No growth, no season, 15% noise", 0, Seasons.NONE, 0.15),
  FALLING("12% fall, harvest, 10% noise", -0.12, Seasons.HARVEST, 0.1),
  SUMMER("9% growth, May to September only, 10% noise", 0.09, Seasons.SUMMER, 0.1),
  GAPS("9% growth, harvest, 5% noise, one month in seven unknown", 0.09, Seasons.HARVEST, 0.05),
  WANDERING("A level that wanders 4% a month, holiday peak, 5% noise", 0, Seasons.HOLIDAYS, 0.05),
  STEP("One rise of 40%, harvest, 5% noise", 0, Seasons.HARVEST, 0.05),
  GIFT("9% growth, holiday peak, 5% noise, one month tripled", 0.09, Seasons.HOLIDAYS, 0.05);

  enum Seasons {
    NONE,
    HOLIDAYS,
    HARVEST,
    SUMMER;

    private static final double[] HOLIDAY = {
      0.92, 0.88, 0.95, 0.97, 0.98, 1, 1, 1, 0.98, 1.03, 1.17, 1.12
    };
    private static final double[] CROP = {
      0.7, 0.65, 0.75, 0.85, 1.05, 1.35, 1.4, 1.3, 1.1, 1.1, 1, 0.8
    };
    private static final double[] WARM = {0, 0, 0, 0, 0.5, 1, 1.5, 1.5, 1, 0, 0, 0};

    double in(YearMonth month) {
      int index = month.getMonthValue() - 1;
      return switch (this) {
        case NONE -> 1;
        case HOLIDAYS -> HOLIDAY[index];
        case HARVEST -> HOLIDAY[index] * CROP[index];
        case SUMMER -> WARM[index];
      };
    }
  }

  final String words;
  private final double growth;
  private final Seasons season;
  private final double noise;

  MadeUpSupply(String words, double growth, Seasons season, double noise) {
    this.words = words;
    this.growth = growth;
    this.season = season;
    this.noise = noise;
  }

  /** The three years before {@code now}, and the year from it on. */
  NavigableMap<YearMonth, Double> around(YearMonth now, int seed) {
    Random random = new Random((words + seed).hashCode() * 0x9E3779B97F4A7C15L);
    NavigableMap<YearMonth, Double> pounds = new TreeMap<>();
    int event = -1 - random.nextInt(30);
    double level = 1_000_000;
    for (int ahead = -36; ahead < 12; ahead++) {
      level *= Math.pow(1 + growth, 1 / 12.0);
      level *= this == WANDERING ? Math.exp(0.04 * random.nextGaussian()) : 1;
      level *= this == STEP && ahead == event ? 1.4 : 1;
      double gift = this == GIFT && ahead == event ? 3 : 1;
      YearMonth month = now.plusMonths(ahead);
      if (this != GAPS || ahead >= 0 || random.nextInt(7) > 0) {
        pounds.put(
            month, level * gift * season.in(month) * Math.exp(noise * random.nextGaussian()));
      }
    }
    return pounds;
  }
}
