package org.fairshare.data.files.imports;

import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.ImportKind;
import org.fairshare.tables.reading.Answers;

/** Keeps what a food bank has said that the words in its files mean. */
@Singleton
public class ImportMemory {
  /** A header means something for one kind of file; any other word, for all. */
  public record Meaning(
      String topic,
      @Schema(description = "In lower case, with no spaces or punctuation") String text,
      String meaning) {}

  public List<Meaning> all(String bank) {
    return Sql.list(
        Meaning.class,
        "select topic, text_key, meaning from import_meaning where bank = ?1 order by 1, 2",
        bank);
  }

  void recall(String bank, ImportKind kind, Answers answers) {
    for (Meaning known : all(bank)) {
      answers.learn(
          known.topic().equals(storedTopic(Answers.COLUMN, kind)) ? Answers.COLUMN : known.topic(),
          known.text(),
          known.meaning());
    }
  }

  void remember(String bank, ImportKind kind, Answers answers) {
    answers
        .meanings()
        .forEach(
            (topic, meanings) ->
                meanings.forEach(
                    (text, meaning) ->
                        save(bank, new Meaning(storedTopic(topic, kind), text, meaning))));
  }

  void forget(String bank) {
    Sql.run("delete from import_meaning where bank = ?1", bank);
  }

  private void save(String bank, Meaning meaning) {
    Sql.run(
        "insert into import_meaning values (?1, ?2, ?3, ?4) on conflict (bank, topic, text_key)"
            + " do update set meaning = excluded.meaning",
        bank,
        meaning.topic(),
        meaning.text(),
        meaning.meaning());
  }

  private static String storedTopic(String topic, ImportKind kind) {
    return topic.equals(Answers.COLUMN) ? topic + "/" + kind.name() : topic;
  }
}
