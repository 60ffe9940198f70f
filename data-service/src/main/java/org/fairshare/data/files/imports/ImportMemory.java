package org.fairshare.data.files.imports;

import jakarta.inject.Singleton;
import java.util.List;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.ImportKind;
import org.fairshare.data.files.imports.job.Meaning;
import org.fairshare.tables.reading.Answers;

/**
 * Keeps what a food bank has said that the words in its files mean. Each import has its own
 * answers, and the newest about a word holds.
 */
@Singleton
class ImportMemory {
  private static final String SAVE =
      """
      insert into import_answer (bank, topic, text_key, written, meaning, import_id)
      select ?1, ?2, ?3, ?4, ?5, ?6 where ?7 or not exists (
        select from import_meaning where bank = ?1 and topic = ?2 and text_key = ?3 and meaning = ?5)
      """;

  List<Meaning> all(String bank) {
    return Sql.list(
        Meaning.class,
        "select topic, text_key, written, meaning from import_meaning where bank = ?1 order by 1,"
            + " 2",
        bank);
  }

  static void recall(List<Meaning> known, ImportKind kind, Answers answers) {
    known.forEach(each -> answers.recall(topicFor(each, kind), each.text(), each.meaning()));
  }

  /** Those by which the file has been read. */
  static List<Meaning> usedAmong(List<Meaning> known, ImportKind kind, Answers answers) {
    return known.stream()
        .filter(each -> answers.reliesOnRecalled(topicFor(each, kind), each.text()))
        .toList();
  }

  /**
   * An import that is not kept cannot be undone. So it leaves out the answers that it only repeats,
   * which must still go with the import that gave them.
   */
  void remember(String bank, long importId, boolean isKept, ImportKind kind, Answers answers) {
    for (Answers.Answer answer : answers.given()) {
      Sql.run(
          SAVE,
          bank,
          answer.topic().equals(Answers.COLUMN) ? columnsOf(kind) : answer.topic(),
          PlaceNames.key(answer.text()),
          answer.text(),
          answer.meaning(),
          importId,
          isKept);
    }
  }

  void undo(String bank, long importId) {
    Sql.run("delete from import_answer where bank = ?1 and import_id = ?2", bank, importId);
  }

  void forgetAll(String bank) {
    Sql.run("delete from import_answer where bank = ?1", bank);
  }

  /** Takes the text as it is listed, or as a file spells it. False if nothing is known of it. */
  boolean forget(String bank, String topic, String text) {
    String sql = "delete from import_answer where bank = ?1 and topic = ?2 and text_key = ?3";
    return Sql.run(sql, bank, topic, text) > 0
        || Sql.run(sql, bank, topic, PlaceNames.key(text)) > 0;
  }

  private static String topicFor(Meaning known, ImportKind kind) {
    return known.topic().equals(columnsOf(kind)) ? Answers.COLUMN : known.topic();
  }

  private static String columnsOf(ImportKind kind) {
    return Answers.COLUMN + "/" + kind.name();
  }
}
