package org.fairshare.report.facts;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.rest.client.annotation.RegisterClientHeaders;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.programs.ProgramBooks;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** The data service's books. Those of many months take longer than its other answers. */
@RegisterRestClient(configKey = "documents")
@RegisterClientHeaders
public interface BooksClient {
  @GET
  @Path("/internal/banks/{bank}/books/{first}/{last}")
  List<MonthBooks> between(@RestPath String bank, @RestPath String first, @RestPath String last);

  @GET
  @Path("/internal/banks/{bank}/books/{first}/{last}/program")
  ProgramBooks ofAProgram(
      @RestPath String bank, @RestPath String first, @RestPath String last, @RestQuery String id);
}
