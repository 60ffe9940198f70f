package org.fairshare.data.overview;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.planning.months.ProgramStock;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.months.MonthBooks;
import org.fairshare.domain.programs.ProgramBooks;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** For the report service, which sends its caller's token. The gateway does not lead here. */
@Path("/internal/banks/{bank}/books")
@Transactional
public class BooksResource {
  private final FoodBanks banks;
  private final Books books;
  private final ProgramStock programs;

  BooksResource(FoodBanks banks, Books books, ProgramStock programs) {
    this.programs = programs;
    this.banks = banks;
    this.books = books;
  }

  @GET
  @Path("/{first}/{last}")
  @Operation(hidden = true)
  public List<MonthBooks> between(
      @RestPath String bank, @RestPath String first, @RestPath String last) {
    return books.between(
        banks.snapshot(bank), Format.MONTH.read("first", first), Format.MONTH.read("last", last));
  }

  @GET
  @Path("/{first}/{last}/program")
  @Operation(hidden = true)
  public ProgramBooks ofAProgram(
      @RestPath String bank, @RestPath String first, @RestPath String last, @RestQuery String id) {
    return programs.between(
        banks.snapshot(bank).id(),
        id,
        Format.MONTH.read("first", first),
        Format.MONTH.read("last", last));
  }
}
