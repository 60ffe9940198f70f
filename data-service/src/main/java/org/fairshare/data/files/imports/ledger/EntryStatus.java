package org.fairshare.data.files.imports.ledger;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.tables.values.StatusWords;

/** What a ledger's status column can say. */
enum EntryStatus {
  DONE("|received|posted|shipped|delivered|invoiced|closed|completed?"),
  PLEDGED("pledged?"),
  VOID(StatusWords.VOID);

  private final Pattern words;

  EntryStatus(String words) {
    this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
  }

  static Optional<EntryStatus> of(String text) {
    return text.isEmpty()
        ? Optional.of(DONE)
        : Stream.of(values()).filter(status -> status.words.matcher(text).matches()).findFirst();
  }
}
