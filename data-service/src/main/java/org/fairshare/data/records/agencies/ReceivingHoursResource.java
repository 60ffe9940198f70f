package org.fairshare.data.records.agencies;

import static java.util.Comparator.comparing;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.domain.hours.Hours;
import org.fairshare.domain.hours.Opening;
import org.fairshare.domain.hours.TimeSpan;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/receiving-hours")
@Tag(name = "Agencies")
@Transactional
public class ReceivingHoursResource {
  /** An agency's hours as they were written, and as calendars take them. */
  public record HoursReading(
      String id,
      String name,
      String hours,
      String understood,
      List<String> notUnderstood,
      @Schema(description = "How each part was taken that a person should check")
          List<String> doubts,
      @Schema(description = "The parts that change no day and no time") List<String> remarks,
      @Schema(description = "What a calendar takes if nothing was understood; empty for no day")
          String assumed,
      @Schema(description = "Whether the text says that the agency is closed for now")
          boolean closed,
      boolean closedOnHolidays,
      @Schema(description = "Its first date, if it receives only in every other week")
          @Nullable LocalDate everyOtherWeekFrom,
      @Schema(description = "What was understood or assumed, for a form to start from")
          List<EditableOpening> openings) {
    static HoursReading of(Stored<AgencyDetails> agency, String text, Hours usual) {
      Hours hours = Hours.read(text);
      return new HoursReading(
          agency.id(),
          agency.details().name(),
          text,
          hours.inWords(),
          hours.notUnderstood(),
          hours.doubts(),
          hours.remarks(),
          hours.openings().isEmpty() ? Opening.inWords(hours.filledFrom(usual)) : "",
          hours.closed(),
          !hours.holidays().isEmpty(),
          hours.alternateWeeks() == null ? null : hours.alternateWeeks().first(),
          hours.namesDays() || !hours.openings().isEmpty()
              ? hours.likelyOpenings().stream().map(EditableOpening::of).toList()
              : List.of());
    }
  }

  /** One opening, by its parts. */
  public record EditableOpening(
      @Schema(description = "From 1 for Monday") List<Integer> days,
      @Schema(description = "1 to 5, and 6 for the last; empty for every week") List<Integer> weeks,
      @Schema(description = "Minutes after midnight") @Nullable Integer from,
      @Schema(description = "Minutes after midnight") @Nullable Integer until,
      @Schema(examples = "from April to September") @Nullable String season) {
    static EditableOpening of(Opening opening) {
      TimeSpan time = opening.time();
      return new EditableOpening(
          opening.days().stream().map(DayOfWeek::getValue).toList(),
          // A form cannot say "the 4th, unless it is the last", so that week is left out.
          opening.weeks().stream().filter(week -> week <= 6).toList(),
          time != null && time.hasStart() ? time.from() : null,
          time != null && time.hasEnd() ? time.until() : null,
          opening.season() == null ? null : opening.season().toString());
    }
  }

  private final FoodBanks banks;
  private final Agencies agencies;
  private final Settings settings;

  ReceivingHoursResource(FoodBanks banks, Agencies agencies, Settings settings) {
    this.banks = banks;
    this.agencies = agencies;
    this.settings = settings;
  }

  @GET
  @Operation(
      summary = "List how the active agencies' hours were understood",
      description = "Those with a part that was not understood come first, then those in doubt.")
  public List<HoursReading> hours(@RestPath String bank) {
    String id = banks.require(bank).id();
    Hours usual = Hours.readLiterally(settings.of(id).deliveries().receivingHours());
    List<HoursReading> readings = new ArrayList<>();
    for (Stored<AgencyDetails> agency : agencies.all(id)) {
      String text = agency.details().hours();
      if (text != null && agency.details().active()) {
        readings.add(HoursReading.of(agency, text, usual));
      }
    }
    readings.sort(
        comparing((HoursReading reading) -> reading.notUnderstood().isEmpty())
            .thenComparing(reading -> reading.doubts().isEmpty()));
    return readings;
  }
}
