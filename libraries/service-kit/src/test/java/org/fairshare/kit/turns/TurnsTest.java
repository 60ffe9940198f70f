package org.fairshare.kit.turns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.fairshare.kit.turns.Turns.Turn;
import org.junit.jupiter.api.Test;

class TurnsTest {
  private final List<String> begun = new ArrayList<>();
  private Turns turns = new Turns(10, 100, 100);

  /** The name's letter is its line. */
  private Turn ask(String name, long size) {
    return turns.ask(name.charAt(0), size, () -> begun.add(name)).orElseThrow();
  }

  @Test
  void whatDoesNotFitWaitsUntilRoomIsGivenBack() {
    Turn first = ask("a1", 6);
    Turn second = ask("a2", 6);
    ask("a3", 6);
    assertThat(begun).containsExactly("a1");

    first.shrinkTo(4);
    assertThat(begun).containsExactly("a1", "a2");

    first.end();
    first.end();
    assertThat(begun).containsExactly("a1", "a2");
    second.end();
    assertThat(begun).containsExactly("a1", "a2", "a3");
  }

  @Test
  void aBurstInOneLineHoldsUpAnotherByOneTurn() {
    List<Turn> all =
        List.of(ask("a1", 10), ask("a2", 10), ask("a3", 10), ask("a4", 10), ask("b1", 10));

    List.of(0, 1, 4, 2).forEach(each -> all.get(each).end());

    assertThat(begun).containsExactly("a1", "a2", "b1", "a3", "a4");
  }

  @Test
  void oneThatIsLargerThanTheRoomHasItAloneAndIsNotOvertaken() {
    Turn first = ask("a1", 1);
    Turn huge = ask("b1", 99);
    ask("c1", 1);
    assertThat(begun).containsExactly("a1");

    first.end();
    assertThat(begun).containsExactly("a1", "b1");
    huge.end();
    assertThat(begun).containsExactly("a1", "b1", "c1");
  }

  @Test
  void aLineWhoseTurnsAreStuckLeavesRoomForTheOthers() {
    turns = new Turns(10, 2, 2);
    List.of("a1", "a2", "a3", "a4").forEach(name -> ask(name, 1));

    assertThat(turns.ask('a', 1, () -> begun.add("a5"))).isEmpty();
    ask("b1", 1);

    assertThat(begun).containsExactly("a1", "a2", "b1");
  }

  @Test
  void oneThatWithdrawsNeverBeginsAndLetsTheNextGo() {
    Turn first = ask("a1", 5);
    Turn impatient = ask("a2", 10);
    ask("a3", 5);

    assertThat(first.withdraw()).isFalse();
    assertThat(impatient.withdraw()).isTrue();
    first.end();

    assertThat(begun).containsExactly("a1", "a3");
  }
}
