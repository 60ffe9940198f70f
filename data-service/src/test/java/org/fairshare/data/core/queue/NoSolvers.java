package org.fairshare.data.core.queue;

import io.quarkus.test.Mock;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** With no solver, whatever is asked for stays in the queue. */
@Mock
@Singleton
class NoSolvers extends Broker {
  NoSolvers() {
    super(Map.of("bootstrap.servers", "127.0.0.1:1"));
    close();
  }

  @Override
  List<Solver> solvers() {
    return List.of();
  }

  @Override
  long deadLetters() {
    return 0;
  }
}
