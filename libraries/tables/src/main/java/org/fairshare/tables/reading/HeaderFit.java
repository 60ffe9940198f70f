package org.fairshare.tables.reading;

import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairshare.tables.files.TableFile;

/**
 * How well a file's header suits one kind of file.
 *
 * @param lacking how many of the required columns it does not have
 * @param known the headers that the kind understands, as the file writes them
 */
public record HeaderFit(int lacking, Set<String> known) {
  /** Of the sheet that suits it best. It reads only the top of each. */
  public static HeaderFit of(TableFile file, Layout kind, Answers answers) throws IOException {
    // Nearly any table of figures can be read as a crosstab, so that would tell nothing.
    Layout layout = kind.withCrosstabs();
    return new HeaderSearch(layout, answers, new Findings(answers))
        .best(file)
        .map(
            header ->
                new HeaderFit(
                    header.lacking(layout).size(),
                    header.columns().values().stream()
                        .map(header.texts()::get)
                        .collect(Collectors.toSet())))
        .orElse(new HeaderFit(layout.required().size(), Set.of()));
  }
}
