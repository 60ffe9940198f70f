package org.fairshare.tables.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fairshare.tables.support.Dice;
import org.fairshare.tables.support.RandomLedger;
import org.fairshare.tables.support.RandomText;
import org.fairshare.tables.support.SaipeLines;
import org.fairshare.tables.support.Spelling;
import org.junit.jupiter.params.provider.MethodSource;

/** Reaches the encodings, the separators, the fixed-width text and the search for the header. */
class TextFuzz {
  static Stream<byte[]> seeds() {
    String saipe = SaipeLines.of(37, 183, 900, "Wake County", "est16all.txt");
    return Stream.concat(
        Stream.of(saipe.repeat(2).getBytes(UTF_8)),
        LongStream.range(0, 30).mapToObj(TextFuzz::ledger).filter(file -> file.length < 2_000));
  }

  @MethodSource("seeds")
  @FuzzTest
  void readsOrRefuses(byte[] file) {
    Upload.assertReadOrRefused(file);
  }

  private static byte[] ledger(long seed) {
    Dice dice = new Dice(seed);
    RandomLedger ledger = new RandomLedger(dice, new Spelling(dice, false));
    return RandomText.of(ledger.rows(), dice.pick(',', ';', '\t', '|'), dice);
  }
}
