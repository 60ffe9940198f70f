package org.fairshare.data.records.programs;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.data.records.places.Counties;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.programs.ProgramKind;
import org.jspecify.annotations.Nullable;

@Singleton
public class Programs extends RecordKind<ProgramDetails, StoredProgram> {
  public static final int MOST = 100;

  /** One cell lists all of an agency's programs, so their ids hold no separator. */
  public static final Format<String> ID =
      new Format<>(
          text ->
              Format.ID.parser().apply(text).filter(id -> !id.contains(",") && !id.contains(";")),
          "Give an id of 1 to 64 characters, with no slash, comma or semicolon.",
          "");

  private static final String SHARES = "countyShares";
  private static final Range PERCENTAGE = new Range("a percentage", 0, 100);

  private final Counties counties;
  private final Outbox outbox;

  Programs(Counties counties, Outbox outbox) {
    super("programs", ProgramDetails.class, StoredProgram::new);
    this.counties = counties;
    this.outbox = outbox;
  }

  public List<Program> of(String bank) {
    return allAsValues(bank).stream().map(stored -> stored.details().under(stored.id())).toList();
  }

  /** The id of the program that a cell names, however it spells that id or the name. */
  public static Optional<String> find(List<Program> programs, String text) {
    String key = PlaceNames.key(text);
    return Stream.<Predicate<Program>>of(
            program -> program.id().equals(text),
            program -> PlaceNames.key(program.id()).equals(key),
            program -> PlaceNames.key(program.name()).equals(key))
        .flatMap(fits -> programs.stream().filter(fits))
        .map(Program::id)
        .findFirst();
  }

  /** Tells the report service of them all. */
  public void publish(String bank, long revision) {
    outbox.add(new Fact.ProgramsDescribed(bank, revision, of(bank)));
  }

  @Override
  protected void changed(
      Edit edit, String id, @Nullable ProgramDetails before, @Nullable ProgramDetails after) {
    publish(edit.bank(), edit.revision());
  }

  @Override
  protected String newId(String bank, Fields body) {
    return chosenId(bank, body.text("id", ID), MOST);
  }

  @Override
  protected ProgramDetails read(String bank, String id, Fields body) {
    ProgramDetails program =
        reader(bank, id, body).orElse("name", id).with(SHARES, readShares(bank, body)).read();
    if (program.countyShares() != null
        && program.kind() != ProgramKind.RESTRICTED
        && !body.isWrong("kind")) {
      body.reject(SHARES, "are only for restricted food", "Leave them out, or change the kind.");
    }
    return program;
  }

  @Override
  protected boolean mayBeListedUnstored(String id) {
    return KnownCode.takesAnAgreement(id);
  }

  @Override
  protected Optional<String> useOf(String kind, String bank, String id) {
    return kind.equals(counties.name())
        ? of(bank).stream()
            .filter(program -> program.countyShares().containsKey(id))
            .findFirst()
            .map(program -> "the shares of " + program.name())
        : Optional.empty();
  }

  private Map<String, Double> readShares(String bank, Fields body) {
    Fields byCounty = body.object(SHARES);
    Map<String, Double> shares = new HashMap<>();
    for (String county : byCounty.names()) {
      if (counties.lookUp(bank, county).isEmpty()) {
        byCounty.reject(
            county, "is not under the id of one of the food bank's counties", "Check the id.");
      }
      shares.put(county, byCounty.number(county, PERCENTAGE));
    }
    double sum = Figures.sum(shares.values());
    if (!shares.isEmpty() && sum == 0) {
      body.reject(
          SHARES, "are all zero", "Give some county a share, or leave them out to share by need.");
    }
    return shares;
  }
}
