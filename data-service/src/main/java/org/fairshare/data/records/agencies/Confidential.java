package org.fairshare.data.records.agencies;

import java.util.List;
import org.fairshare.data.records.editing.RecordField;

/** What is hidden of a confidential agency, such as a shelter. Its name and county are not. */
public final class Confidential {
  /** As the record's JSON names them. */
  public static final List<String> FIELDS =
      RecordField.of(AgencyDetails.class).stream()
          .filter(RecordField::isConcealed)
          .map(RecordField::name)
          .toList();

  /**
   * A condition on a row of the table {@code change}. The whole log of an agency that was ever
   * confidential is hidden, since a change from before it was marked has the same address.
   */
  public static final String IS_HIDDEN_CHANGE =
      """
      change.kind = 'agencies' and exists (
        select from change marked
        where (marked.bank, marked.kind, marked.record_id) = (change.bank, change.kind, change.record_id)
          and cast(cast(marked.after as jsonb) ->> 'confidential' as boolean))
      """;

  private Confidential() {}
}
