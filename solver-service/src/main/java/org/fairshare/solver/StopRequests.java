package org.fairshare.solver;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.fairshare.domain.events.Attempt;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.EventCodec;

/** Remembers which attempts are to stop. A stop may come before the request that it is for. */
@ApplicationScoped
class StopRequests {
  private static final int REMEMBERED = 10_000;

  private final Set<Attempt> attempts = new LinkedHashSet<>();

  @Incoming("solve-control")
  synchronized void onStop(String payload) {
    attempts.add(EventCodec.decode(payload, Event.StopRequested.class).attempt());
    if (attempts.size() > REMEMBERED) {
      attempts.remove(attempts.iterator().next());
    }
  }

  synchronized boolean includes(Attempt attempt) {
    return attempts.contains(attempt);
  }
}
