package org.fairshare.report.deliveries;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.annotation.RegisterClientHeaders;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.jboss.resteasy.reactive.RestPath;

/** The data service's calendars. A large one takes longer than the service's other answers. */
@RegisterRestClient(configKey = "documents")
@RegisterClientHeaders
public interface CalendarClient {
  @GET
  @Path("/api/banks/{bank}/schedules/{id}/calendar")
  DeliveryCalendar calendar(@RestPath String bank, @RestPath UUID id);
}
