package org.fairshare.report.facts;

import jakarta.inject.Singleton;
import org.fairshare.domain.events.IncomingEvents;
import org.fairshare.messaging.DocumentGoneException;
import org.fairshare.messaging.DocumentStore;
import org.jboss.logging.Logger;

/** Takes a fact in as the data service wrote it, with the documents that it names. */
@Singleton
class FactIntake {
  private static final Logger LOG = Logger.getLogger(FactIntake.class);

  private final FactTable table;
  private final DocumentStore documents;

  FactIntake(FactTable table, DocumentStore documents) {
    this.table = table;
    this.documents = documents;
  }

  void take(String event) {
    try {
      table.keep(IncomingEvents.readFact(event, documents::fetch));
    } catch (DocumentGoneException gone) {
      LOG.infof("Skipped a fact whose run or food bank has been deleted. %s", gone.getMessage());
    }
  }
}
