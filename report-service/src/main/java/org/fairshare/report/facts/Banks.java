package org.fairshare.report.facts;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.programs.ProgramBooks;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;

/** Opens a food bank's facts for one request, once they hold every confirmed change. */
@Singleton
public class Banks {
  private final Facts facts;
  private final CatchUps catchUps;
  private final BooksClient books;

  Banks(Facts facts, CatchUps catchUps, @RestClient BooksClient books) {
    this.books = books;
    this.facts = facts;
    this.catchUps = catchUps;
  }

  public Bank require(String id) {
    catchUps.require(id);
    return new Bank(
        facts,
        facts.one(id, Fact.BankDescribed.class, id).orElseThrow(() -> noSuch(id)),
        () -> catchUps.require(id),
        (first, last) ->
            DelegatedReads.read(
                id, noSuch(id), name -> books.between(name, first.toString(), last.toString())));
  }

  public ProgramBooks booksOf(Bank bank, String program, YearMonth first, YearMonth last) {
    return DelegatedReads.read(
        bank.id(),
        noSuch(bank.id()),
        name -> books.ofAProgram(name, first.toString(), last.toString(), program));
  }

  static Refusal noSuch(String bank) {
    return new Refusal(ErrorCode.NOT_FOUND, "There is no food bank \"" + bank + "\".");
  }
}
