package org.fairshare.data.files.imports.job;

import java.time.Clock;
import java.util.Optional;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.ImportTable;

/**
 * One file on its way in.
 *
 * @param edit the change to make; empty for a dry run
 */
public record ImportJob(
    String bank,
    ImportTable table,
    Answers answers,
    ImportFindings findings,
    Optional<Edit> edit,
    ImportTable.Progress progress,
    Clock clock) {}
