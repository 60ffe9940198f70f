package org.fairshare.data.deliveries.stops;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.fleet.DonorRound;
import org.fairshare.data.records.fleet.TruckDetails;
import org.fairshare.data.records.settings.DeliverySettings;
import org.fairshare.domain.hours.Hours;
import org.fairshare.domain.hours.Opening;
import org.fairshare.domain.routing.problem.Cargo;
import org.fairshare.domain.scenario.Site;
import org.jspecify.annotations.Nullable;

/** All the records that a month's calendar is made from, but for its plans. The maps are by id. */
public record DeliveryRecords(
    YearMonth month,
    DeliverySettings settings,
    List<LocalDate> holidays,
    Map<String, Site> branches,
    Map<String, TruckDetails> trucks,
    Map<String, AgencyDetails> agencies,
    List<DonorRound> donors) {

  /**
   * The openings of an agency or a donor, each with its time. Where the text says nothing, the
   * usual hours hold.
   */
  List<Opening> openingsOf(Hours hours) {
    return hours.receivingIn(month, Hours.readLiterally(settings.receivingHours()));
  }

  Cargo cargoOf(long pounds) {
    return new Cargo((double) pounds, Math.ceil(pounds / settings.poundsPerPallet()));
  }

  double minutesOrUsual(@Nullable Double minutes) {
    return requireNonNullElse(minutes, settings.stopMinutes());
  }
}
