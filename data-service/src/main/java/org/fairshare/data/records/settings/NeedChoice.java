package org.fairshare.data.records.settings;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.editing.RecordEditor;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.places.Counties;
import org.fairshare.data.records.places.CountyDetails;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.measures.Need;
import org.fairshare.domain.measures.NeedMeasure;

/**
 * Keeps a food bank on the measure of need that it has planned by when it gains the other. With
 * both and no choice, poverty is used. So when food insecurity came first, that is written down as
 * the choice.
 */
@Singleton
public class NeedChoice {
  /** The measure that gives the demand, and all of which some county has a count. */
  public record Measures(NeedMeasure inUse, Set<NeedMeasure> counted) {}

  private final Settings settings;
  private final Counties counties;
  private final RecordEditor editor;

  NeedChoice(Settings settings, Counties counties, RecordEditor editor) {
    this.settings = settings;
    this.counties = counties;
    this.editor = editor;
  }

  /**
   * How things stand once counties that were as {@code before} gain counts of these measures.
   *
   * @param edit the change that brings the counts; empty for a dry run
   */
  public Measures gain(
      String bank, Optional<Edit> edit, Collection<CountyDetails> before, Set<NeedMeasure> gained) {
    NeedMeasure chosen = settings.of(bank).needMeasure();
    List<Need> needs = before.stream().map(CountyDetails::need).toList();
    List<NeedMeasure> had = NeedMeasure.countedIn(needs);
    Set<NeedMeasure> counted = EnumSet.noneOf(NeedMeasure.class);
    counted.addAll(had);
    counted.addAll(gained);
    NeedMeasure withNoChoice = counted.stream().findFirst().orElse(NeedMeasure.POVERTY);
    if (chosen == null && had.isEmpty()) {
      return new Measures(withNoChoice, counted);
    }
    NeedMeasure kept = NeedMeasure.inUse(chosen, needs);
    if (chosen == null && kept != withNoChoice) {
      edit.ifPresent(change -> choose(change, kept));
    }
    return new Measures(kept, counted);
  }

  /** An import asks once for all of its counties. */
  void keepMeasure(@Observes Counties.Changed change) {
    CountyDetails before = change.before();
    CountyDetails after = change.after();
    boolean gainsPoverty =
        after != null
            && !after.poverty().isEmpty()
            && (before == null || before.poverty().isEmpty());
    Edit edit = change.edit();
    if (gainsPoverty && edit.importId() == null) {
      Stream<CountyDetails> others =
          counties.all(edit.bank()).stream()
              .filter(county -> !county.id().equals(change.id()))
              .map(Stored::details);
      gain(
          edit.bank(),
          Optional.of(edit),
          Stream.concat(others, Stream.ofNullable(before)).toList(),
          Set.of(NeedMeasure.POVERTY));
    }
  }

  /** It is no part of an import, or any later change of a setting would bar that import's undo. */
  private void choose(Edit edit, NeedMeasure measure) {
    Fields change = Fields.of(Json.tree(Map.of(Settings.NEED_MEASURE, measure)));
    editor.put(
        new Edit(edit.bank(), edit.revision(), edit.author(), edit.time(), null),
        settings,
        Settings.ID,
        settings.check(edit.bank(), Settings.ID, change));
  }
}
