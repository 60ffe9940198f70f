package org.fairshare.report;

import io.quarkus.test.Mock;
import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.programs.ProgramBooks;
import org.fairshare.report.facts.BooksClient;

/** Stands in for the data service, which a test of this service alone does not have. */
@Mock
@Singleton
@RestClient
class PaperBooks implements BooksClient {
  volatile Paper paper = new Paper();

  @Override
  public List<MonthBooks> between(String bank, String first, String last) {
    return paper.booksBetween(YearMonth.parse(first), YearMonth.parse(last));
  }

  @Override
  public ProgramBooks ofAProgram(String bank, String first, String last, String id) {
    throw new UnsupportedOperationException("Paper keeps no stock of programs.");
  }
}
