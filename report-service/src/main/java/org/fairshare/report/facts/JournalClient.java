package org.fairshare.report.facts;

import static org.fairshare.domain.events.DocumentRef.TOKEN_HEADER;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.fairshare.domain.events.JournalPages;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;

/** A food bank's journal at the data service, read with the journal's own token. */
@RegisterRestClient(configKey = "documents")
public interface JournalClient {
  String JOURNAL = "/internal/banks/{bank}/journal";

  @GET
  @Path(JOURNAL + "/entries/{number}/{stamp}")
  JournalPages.Entries entriesAfter(
      @RestPath String bank,
      @RestPath long number,
      @RestPath UUID stamp,
      @RestHeader(TOKEN_HEADER) String token);

  @GET
  @Path(JOURNAL + "/records")
  JournalPages.Records records(@RestPath String bank, @RestHeader(TOKEN_HEADER) String token);

  @GET
  @Path(JOURNAL + "/solves/{after}")
  JournalPages.Solves solves(
      @RestPath String bank, @RestPath UUID after, @RestHeader(TOKEN_HEADER) String token);
}
