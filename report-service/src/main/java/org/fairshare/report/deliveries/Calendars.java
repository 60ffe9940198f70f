package org.fairshare.report.deliveries;

import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.report.facts.DelegatedReads;

/** Reads a schedule's calendar from the data service. */
@ApplicationScoped
class Calendars {
  private final CalendarClient dataService;
  private final DelegatedReads caller;

  Calendars(@RestClient CalendarClient dataService, DelegatedReads caller) {
    this.dataService = dataService;
    this.caller = caller;
  }

  DeliveryCalendar require(String bank, String id) {
    return caller.read(bank, "schedule", id, dataService::calendar);
  }
}
