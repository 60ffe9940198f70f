package org.fairshare.data.files.imports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Layout;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query of an import. What it says that words mean is remembered for the food bank. */
public record ImportOptions(
    @RestQuery
        @Schema(type = SchemaType.BOOLEAN)
        @Parameter(description = "Only show what would happen")
        @Nullable String dryRun,
    @RestQuery
        @Parameter(
            description =
                "HEADER:field, or HEADER:skip. A position such as #3 can stand for the header.")
        List<String> column,
    @RestQuery @Parameter(description = "field:VALUE, for each row that has no such value")
        List<String> every,
    @RestQuery @Parameter(description = "WORD:frozen, or WORD:skip") List<String> foodType,
    @RestQuery
        @Parameter(
            description =
                "WORD: and receipt, shipment, agency-return, donor-return, stock, adjustment,"
                    + " negative-adjustment, transfer, transfer-in, transfer-out or skip")
        List<String> entryType,
    @RestQuery @Parameter(description = "NAME:id, or NAME:skip for a county") List<String> place,
    @RestQuery @Parameter(description = "TEXT:id of an agency, or TEXT:skip") List<String> agency,
    @RestQuery @Parameter(description = "DONOR:id of a source or a county, DONOR:add or DONOR:skip")
        List<String> donor,
    @RestQuery
        @Parameter(
            description =
                "CODE: and shared, restricted, committed, direct, excluded, a program's id or skip")
        List<String> program,
    @RestQuery
        @Schema(enumeration = {"shared", "restricted", "committed", "direct", "excluded"})
        @Parameter(description = "The kind of all programs whose codes are not known")
        @Nullable String unknownPrograms,
    @RestQuery
        @Schema(enumeration = {"add", "county", "skip"})
        @Parameter(
            description =
                "What to do with all agencies that a ledger names and that are not on record")
        @Nullable String unknownAgencies,
    @RestQuery
        @Parameter(
            description =
                "The source or county of all donors that are not known, or skip. With add, each"
                    + " gets a source.")
        @Nullable String unknownDonors,
    @RestQuery @Schema(enumeration = {"MDY", "DMY"}) @Nullable String dateOrder,
    @RestQuery @Schema(enumeration = {"point", "comma"}) @Nullable String decimalMark,
    @RestQuery
        @Schema(enumeration = {"positive", "negative"})
        @Parameter(description = "The sign of a shipment")
        @Nullable String outgoing,
    @RestQuery @Schema(enumeration = {"replace", "add"}) @Nullable String overlap,
    @RestQuery
        @Schema(enumeration = {"remove", "keep"})
        @Parameter(description = "What to do with numbered entries that an export no longer has")
        @Nullable String missing,
    @RestQuery
        @Parameter(
            description =
                "Whether rows that are like typed entries are the same loads: same or separate, or"
                    + " ROW:same or ROW:separate")
        List<String> copies,
    @RestQuery
        @Schema(enumeration = {"refuse", "skip"})
        @Parameter(
            description = "With skip, the good rows are imported and the bad ones kept to download")
        @Nullable String badRows,
    @RestQuery
        @Parameter(
            description =
                "For agencies: all, or the FIPS codes of the counties to add, with commas")
        @Nullable String addCounties,
    @RestQuery
        @Parameter(
            description =
                "For agencies: all that the list lacks, or the ids of some of those, with commas")
        @Nullable String closeAgencies,
    @RestQuery @Parameter(description = "For the list of imports") @Nullable String fileName,
    @RestQuery
        @Schema(enumeration = {"refuse", "add"})
        @Parameter(
            description =
                "With add, the pounds and people of several rows for one place are added up")
        @Nullable String repeats,
    @RestQuery @Parameter(description = "Such as MacRoman") @Nullable String encoding,
    @RestQuery @Parameter(description = "A sheet's name, or * for all that fit")
        @Nullable String sheet,
    @RestQuery
        @Parameter(
            description =
                "The year of counts of people in need, or of months that are written with none")
        @Nullable String year) {

  private static final Format<String> TRUE_OR_FALSE = Format.oneOf(List.of("true", "false"));
  private static final Format<String> ANSWER =
      Format.matching("\\P{Cc}{1,200}:[^:\\p{Cc}]{1,64}", "Write it as TEXT:MEANING.");

  private static final Format<String> ONE_VALUE =
      Format.matching("[\\w.]{1,64}:\\P{Cc}{1,200}", "Write it like foodType:dry.");

  /** A dryRun with no value would reach this record as if it had been left out. */
  static void refuseBlankDryRun(MultivaluedMap<String, String> query) {
    if (query.containsKey("dryRun") && query.get("dryRun").stream().anyMatch(String::isEmpty)) {
      throw new InvalidInputException(
          List.of(new Problem("dryRun", null, "has no value", "Write dryRun=true.")));
    }
  }

  boolean isDryRun() {
    return dryRun != null && Boolean.parseBoolean(TRUE_OR_FALSE.read("dryRun", dryRun));
  }

  /** What holds for this file alone. */
  Map<String, String> forThisFile() {
    ObjectNode options = Json.tree(this);
    if (!copies.isEmpty()) {
      options.put("copies", String.join(",", copies));
    }
    return options
        .propertyStream()
        .filter(option -> option.getValue().isTextual())
        .collect(Collectors.toMap(Map.Entry::getKey, option -> option.getValue().asText()));
  }

  /** Adds this request's answers, which win over remembered ones. */
  void tell(Answers answers, Layout layout) {
    Format<String> fields =
        Format.oneOf(
            Stream.concat(layout.fields().stream().map(Field::name), Stream.of(Answers.SKIP))
                .toList());
    Map<String, List<String>> given =
        Map.of(
            Answers.COLUMN,
            column,
            Answers.FOOD_TYPE,
            foodType,
            Answers.ENTRY_TYPE,
            entryType,
            Answers.PLACE,
            place,
            Answers.AGENCY,
            agency,
            Answers.DONOR,
            donor,
            Answers.PROGRAM,
            program);
    given.forEach(
        (topic, list) -> {
          for (String answer : list) {
            int colon = ANSWER.read(topic, answer).lastIndexOf(':');
            String meaning = answer.substring(colon + 1);
            String text = answer.substring(0, colon);
            if (!topic.equals(Answers.COLUMN)) {
              answers.learn(topic, text, meaning);
            } else if (text.matches("#[1-9]\\d{0,3}")) {
              answers.learnColumn(
                  Integer.parseInt(text.substring(1)) - 1, fields.read(topic, meaning));
            } else {
              answers.learn(topic, text, fields.read(topic, meaning));
            }
          }
        });
    Format<String> named = Format.oneOf(layout.fields().stream().map(Field::name).toList());
    for (String answer : every) {
      int colon = ONE_VALUE.read(Answers.EVERY, answer).indexOf(':');
      answers.learnValue(
          named.read(Answers.EVERY, answer.substring(0, colon)), answer.substring(colon + 1));
    }
  }
}
