package org.fairshare.data.core.support;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/**
 * Asks for a restart of the service for as long as one of its jobs meets an Error at every turn.
 */
@Liveness
@Singleton
class JobsLiveness implements HealthCheck {
  private final List<Job> jobs;

  JobsLiveness(@All List<Job> jobs) {
    this.jobs = jobs;
  }

  @Override
  public HealthCheckResponse call() {
    List<String> broken = jobs.stream().filter(Job::isBroken).map(Job::name).toList();
    return HealthCheckResponse.named("Background jobs")
        .status(broken.isEmpty())
        .withData("broken", String.join(", ", broken))
        .build();
  }
}
