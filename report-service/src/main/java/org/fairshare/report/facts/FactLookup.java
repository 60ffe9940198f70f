package org.fairshare.report.facts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.StudyPoint;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Ids;
import org.fairshare.kit.http.Refusal;

/**
 * Finds what a report is about, or says why there is no report. Facts alone cannot tell what is on
 * its way from what does not exist, so for anything unknown this asks the data service. What exists
 * and does not come is fetched again.
 */
@ApplicationScoped
public class FactLookup {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);
  private static final long PAUSE_MILLIS = 50;
  private static final String NOT_YET = "report is not there yet. Ask again shortly.";

  private final Facts facts;
  private final DataServiceClient dataService;
  private final MissingFacts missing;

  FactLookup(Facts facts, @RestClient DataServiceClient dataService, MissingFacts missing) {
    this.facts = facts;
    this.dataService = dataService;
    this.missing = missing;
  }

  public Fact.BankDescribed bank(String bank) {
    String id = Ids.name(bank).orElseThrow(() -> noSuch(bank));
    Supplier<Optional<Fact.BankDescribed>> known =
        () -> facts.one(id, Fact.BankDescribed.class, id);
    return known
        .get()
        .orElseGet(
            () -> {
              DelegatedReads.read(id, noSuch(id), dataService::bank);
              return await(known)
                  .orElseThrow(
                      () -> {
                        missing.askForAll(id);
                        return new Refusal(ErrorCode.NOT_READY, "The food bank's " + NOT_YET);
                      });
            });
  }

  /** A run that has a plan, be it an infeasible one. */
  public Fact.RunSolved run(String bank, String id) {
    UUID runId = Ids.uuid(id).orElseThrow(() -> Refusal.noSuch(bank, "run", id));
    Supplier<Optional<Fact.RunSolved>> known = () -> facts.one(bank, Fact.RunSolved.class, runId);
    return known
        .get()
        .orElseGet(
            () -> {
              DataServiceClient.Status run = DelegatedReads.read(bank, "run", id, dataService::run);
              if (run.state().isFinal() && run.planStatus() == null) {
                throw new Refusal(
                    ErrorCode.NO_PLAN,
                    "The run is " + run.state() + " and has no plan to report on.");
              }
              return (run.state().isFinal() ? awaitOrFetch(bank, runId, known) : known.get())
                  .orElseThrow(
                      () ->
                          new Refusal(
                              ErrorCode.NOT_READY,
                              "The run is " + run.state() + ", and its " + NOT_YET));
            });
  }

  public Fact.StudyPlanned study(String bank, String id) {
    UUID studyId = Ids.uuid(id).orElseThrow(() -> Refusal.noSuch(bank, "study", id));
    Supplier<Optional<Fact.StudyPlanned>> known =
        () -> facts.one(bank, Fact.StudyPlanned.class, studyId);
    return known
        .get()
        .orElseGet(
            () -> {
              DelegatedReads.read(bank, "study", id, dataService::study);
              return awaitOrFetch(bank, studyId, known)
                  .orElseThrow(() -> new Refusal(ErrorCode.NOT_READY, "The study's " + NOT_YET));
            });
  }

  /** The points that have ended: all of them, if the data service says that the study has. */
  public List<Fact.RunEnded> endedPoints(Fact.StudyPlanned study) {
    List<UUID> runs = study.points().stream().map(StudyPoint::runId).distinct().toList();
    Supplier<List<Fact.RunEnded>> known = () -> facts.on(study.bank(), Fact.RunEnded.class, runs);
    List<Fact.RunEnded> ended = known.get();
    if (ended.size() == runs.size() || !hasEnded(study)) {
      return ended;
    }
    return await(() -> Optional.of(known.get()).filter(all -> all.size() == runs.size()))
        .orElseGet(() -> withMissingPoints(study.bank(), runs, known));
  }

  /** Whether the records now call for other plans than those that stand. No fact says so. */
  public List<DataServiceClient.PlanState> standingOf(String bank, YearMonth month) {
    return DelegatedReads.read(
            bank, noSuch(bank), name -> dataService.month(name, month.toString()))
        .foodTypes();
  }

  private List<Fact.RunEnded> withMissingPoints(
      String bank, List<UUID> runs, Supplier<List<Fact.RunEnded>> known) {
    Set<UUID> ended = known.get().stream().map(Fact.RunEnded::runId).collect(Collectors.toSet());
    for (UUID run : runs) {
      if (!ended.contains(run) && !missing.fetch(bank, run)) {
        break;
      }
    }
    return known.get();
  }

  private <T> Optional<T> awaitOrFetch(String bank, UUID solve, Supplier<Optional<T>> known) {
    return await(known).or(() -> missing.fetch(bank, solve) ? known.get() : Optional.empty());
  }

  private boolean hasEnded(Fact.StudyPlanned study) {
    try {
      return dataService.study(study.bank(), study.studyId()).state().isFinal();
    } catch (WebApplicationException | ProcessingException away) {
      // The points that are known still make a report, which says that it is not complete.
      return false;
    }
  }

  static Refusal noSuch(String bank) {
    return new Refusal(ErrorCode.NOT_FOUND, "There is no food bank \"" + bank + "\".");
  }

  /** A fact that has been sent is moments away, and its caller would only ask again. */
  private static <T> Optional<T> await(Supplier<Optional<T>> known) {
    Instant deadline = Instant.now().plus(LONGEST_WAIT);
    Optional<T> found = known.get();
    try {
      while (found.isEmpty() && Instant.now().isBefore(deadline)) {
        Thread.sleep(PAUSE_MILLIS);
        found = known.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return found;
  }
}
