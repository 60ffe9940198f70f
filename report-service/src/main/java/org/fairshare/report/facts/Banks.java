package org.fairshare.report.facts;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Opens a food bank's facts for one request. */
@Singleton
public class Banks {
  private final Facts facts;
  private final FactLookup lookup;
  private final MissingFacts missing;
  private final BooksClient books;

  Banks(Facts facts, FactLookup lookup, MissingFacts missing, @RestClient BooksClient books) {
    this.books = books;
    this.facts = facts;
    this.lookup = lookup;
    this.missing = missing;
  }

  public Bank require(String id) {
    return new Bank(
        facts,
        lookup.bank(id),
        run -> missing.fetch(id, run),
        (first, last) ->
            DelegatedReads.read(
                id,
                FactLookup.noSuch(id),
                name -> books.between(name, first.toString(), last.toString())));
  }
}
