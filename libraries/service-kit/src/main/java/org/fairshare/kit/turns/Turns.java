package org.fairshare.kit.turns;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;

/**
 * Shares out a fixed room, with no thread waiting. Those who find none stand in lines, and the
 * lines are served in rotation, so a burst in one line holds up another by one turn at most.
 */
final class Turns {
  private final long room;
  private final int mostForOneLine;
  private final int mostWaiting;

  /** In the order in which they are served. None is empty. */
  private final Map<Object, Queue<Turn>> lines = new LinkedHashMap<>();

  private final Map<Object, Integer> begunByLine = new HashMap<>();
  private long taken;
  private int waiting;

  /** One request's place in a line, and then its share of the room. */
  final class Turn {
    private final Object line;
    private final Runnable onBegin;
    private long size;
    private boolean begun;
    private boolean ended;

    private Turn(Object line, long size, Runnable onBegin) {
      this.line = line;
      this.size = size;
      this.onBegin = onBegin;
    }

    /** Gives back the room that it no longer needs. */
    void shrinkTo(long smaller) {
      synchronized (Turns.this) {
        if (begun && !ended && smaller < size) {
          taken -= size - smaller;
          size = smaller;
          serve();
        }
      }
    }

    /** Leaves its line. False if it has begun. */
    boolean withdraw() {
      synchronized (Turns.this) {
        if (!begun) {
          end();
        }
        return !begun;
      }
    }

    /** It may be called more than once. */
    void end() {
      synchronized (Turns.this) {
        if (ended) {
          return;
        }
        ended = true;
        if (begun) {
          taken -= size;
          begunByLine.computeIfPresent(line, (same, count) -> count == 1 ? null : count - 1);
        } else {
          leave(this);
        }
        serve();
      }
    }
  }

  Turns(long room, int mostForOneLine, int mostWaiting) {
    this.room = room;
    this.mostForOneLine = mostForOneLine;
    this.mostWaiting = mostWaiting;
  }

  /**
   * Empty if too many wait already. A turn that is larger than the room has it alone.
   *
   * @param onBegin must not block
   */
  synchronized Optional<Turn> ask(Object line, long size, Runnable onBegin) {
    // One that starts a line is always let in, so that a full line shuts out no other.
    if (waiting >= mostWaiting && lines.containsKey(line)) {
      return Optional.empty();
    }
    Turn turn = new Turn(line, Math.min(size, room), onBegin);
    lines.computeIfAbsent(line, first -> new ArrayDeque<>()).add(turn);
    waiting++;
    serve();
    return Optional.of(turn);
  }

  /** Nobody overtakes a turn that does not fit yet, or it might never. */
  private void serve() {
    for (Optional<Turn> next = next(); next.isPresent(); next = next()) {
      Turn turn = next.get();
      leave(turn);
      Optional.ofNullable(lines.remove(turn.line)).ifPresent(rest -> lines.put(turn.line, rest));
      turn.begun = true;
      taken += turn.size;
      begunByLine.merge(turn.line, 1, Integer::sum);
      turn.onBegin.run();
    }
  }

  private Optional<Turn> next() {
    return lines.entrySet().stream()
        .filter(line -> begunByLine.getOrDefault(line.getKey(), 0) < mostForOneLine)
        .findFirst()
        .map(line -> line.getValue().element())
        .filter(turn -> taken + turn.size <= room);
  }

  private void leave(Turn turn) {
    waiting--;
    lines.computeIfPresent(
        turn.line,
        (same, line) -> {
          line.remove(turn);
          return line.isEmpty() ? null : line;
        });
  }
}
