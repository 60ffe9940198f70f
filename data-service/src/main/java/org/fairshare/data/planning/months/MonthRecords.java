package org.fairshare.data.planning.months;

import java.util.List;
import java.util.Map;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.ledger.MonthlyPounds;
import org.fairshare.data.records.places.BranchDetails;
import org.fairshare.data.records.places.CountyDetails;
import org.fairshare.data.records.places.SourceDetails;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.Buildable;
import org.fairshare.domain.forecast.Forecast;
import org.fairshare.domain.programs.Surges;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.Period;

/**
 * All that the scenario of one month and food type is made from. The three histories cover the
 * twelve months before it, or before the current month if that is earlier, and leave the pounds of
 * surges out. The pounds are of shared food, but for those under {@code programs}.
 *
 * @param ended whether the month is over, so that no more donations will come
 * @param looksAhead whether an outlook may hold food back, so that the branches take in a reserve
 * @param branches those that are open in the month
 * @param donated pounds pledged or received in the month, by county or source
 */
@Buildable
record MonthRecords(
    String bankName,
    Period period,
    boolean ended,
    boolean looksAhead,
    SettingsDetails settings,
    List<Stored<CountyDetails>> counties,
    List<Stored<BranchDetails>> branches,
    List<Stored<SourceDetails>> sources,
    List<Distance> distances,
    Map<String, Double> donated,
    Forecast forecast,
    MonthlyPounds receivedHistory,
    MonthlyPounds countyHistory,
    MonthlyPounds branchHistory,
    MonthLedger ledger,
    AgencyRecords agencies,
    List<ProgramRecords> programs,
    Surges surges)
    implements MonthRecordsBuilder.With {}
