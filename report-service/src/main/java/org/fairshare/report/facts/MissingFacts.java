package org.fairshare.report.facts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import java.io.UncheckedIOException;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.logging.Logger;

/**
 * Gets facts again that should have come by now. If the data service is away, they stay missing,
 * and the next request for the report tries again.
 */
@ApplicationScoped
class MissingFacts {
  private static final Logger LOG = Logger.getLogger(MissingFacts.class);

  private final DataServiceClient dataService;
  private final FactIntake intake;

  MissingFacts(@RestClient DataServiceClient dataService, FactIntake intake) {
    this.dataService = dataService;
    this.intake = intake;
  }

  /** False if the data service gave no answer. */
  boolean fetch(String bank, UUID solve) {
    return attempt(() -> dataService.factsOf(bank, solve).forEach(intake::take));
  }

  /** A food bank of which nothing is known may have years of facts, so they come through Kafka. */
  void askForAll(String bank) {
    attempt(() -> dataService.sendAllAgain(bank));
  }

  private boolean attempt(Runnable request) {
    try {
      request.run();
      return true;
    } catch (WebApplicationException | ProcessingException | UncheckedIOException away) {
      LOG.warnf("Could not get missing facts from the data service: %s", away.toString());
      return false;
    }
  }
}
