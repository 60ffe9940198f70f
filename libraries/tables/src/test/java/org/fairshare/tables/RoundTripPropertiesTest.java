package org.fairshare.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.fairshare.domain.input.UnreadableInputException;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.RowProblem;
import org.fairshare.tables.support.Book;
import org.fairshare.tables.support.Dice;
import org.fairshare.tables.support.Ledger;
import org.fairshare.tables.support.RandomLedger;
import org.fairshare.tables.support.RandomText;
import org.fairshare.tables.support.Spelling;

/**
 * A table reads back the same in whatever way it was written. It is questioned only if it has two
 * readings, and then reads back the same with the answer.
 */
class RoundTripPropertiesTest {
  @Property(seed = "1", tries = 600, shrinking = ShrinkingMode.OFF)
  void textReadsBackTheSame(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Spelling spelling = new Spelling(dice, false);
    RandomLedger ledger = new RandomLedger(dice, spelling);
    char separator = spelling.passesForAmerican() ? ';' : dice.pick(',', ';', '\t', '|');

    byte[] file = RandomText.of(ledger.rows(), separator, dice);
    boolean needsItsEncoding =
        catchThrowable(() -> Ledger.read(file)) instanceof UnreadableInputException;
    Statistics.label("asked for its encoding")
        .collect(needsItsEncoding)
        .coverage(cases -> cases.check(false).percentage(share -> share >= 97));
    if (needsItsEncoding) {
      Map<String, String> answers = new HashMap<>(spelling.fairQuestions());
      answers.put("encoding", "windows-1252");
      assertReadsBackWith(answers, file, ledger);
      return;
    }

    boolean wasQuestioned = assertReadsBack(file, ledger, spelling);

    Statistics.label("questioned")
        .collect(wasQuestioned)
        .coverage(
            cases -> {
              cases.check(true).count(count -> count >= 20);
              cases.check(false).count(count -> count >= 400);
            });
  }

  @Property(seed = "2", tries = 100, shrinking = ShrinkingMode.OFF)
  void aWorkbookReadsBackTheSame(@ForAll long seed, @ForAll Book.Format format) {
    Dice dice = new Dice(seed);
    Spelling spelling = new Spelling(dice, true);
    RandomLedger ledger = new RandomLedger(dice, spelling);
    byte[] file = new Book(format).rows(ledger.rows()).bytes();

    if (spelling.passesForAmerican()) {
      assertReadsBackWith(spelling.fairQuestions(), file, ledger);
    } else {
      assertReadsBack(file, ledger, spelling);
    }
  }

  /** Returns whether the file was questioned. */
  private static boolean assertReadsBack(byte[] file, RandomLedger written, Spelling spelling) {
    Ledger read = Ledger.read(file);
    List<RowProblem> questions = read.findings().problems();
    if (questions.isEmpty()) {
      assertThat(read.entries()).as("%s", written.rows()).isEqualTo(written.expected());
      return false;
    }
    Map<String, String> answers = spelling.fairQuestions();
    assertThat(questions)
        .as("%s", written.rows())
        .allMatch(
            asked -> answers.keySet().stream().anyMatch(name -> asked.fix().contains(name + "=")));
    assertThat(written.expected())
        .as("the rows that were not questioned")
        .containsAll(read.entries());
    assertReadsBackWith(answers, file, written);
    return true;
  }

  private static void assertReadsBackWith(
      Map<String, String> answers, byte[] file, RandomLedger written) {
    assertThat(Ledger.read(file, new Answers(answers)).accepted())
        .as("%s", written.rows())
        .isEqualTo(written.expected());
  }
}
