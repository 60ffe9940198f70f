package org.fairshare.data.records.programs;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.records.editing.Rule.Header;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.programs.ProgramKind;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** Food that has rules of its own, such as TEFAP, senior boxes or store rescue. */
@Embeddable
public record ProgramDetails(
    @Header(aliases = "programname description") String name,
    @Enumerated(EnumType.STRING)
        @Schema(
            required = true,
            description =
                "`shared` food goes by the bands, `restricted` food only to agencies in the"
                    + " program, and `committed` food first. Agencies collect `direct` food"
                    + " themselves, and `excluded` goods are no food.")
        @Header(aliases = "programkind")
        ProgramKind kind,
    @Schema(
            defaultValue = "true",
            description = "Whether a county and an agency are held to have had its pounds")
        @Header(aliases = "countsashad")
        boolean counts,
    @JdbcTypeCode(SqlTypes.JSON)
        @Schema(
            description =
                "For restricted food: each county's percentage, by its id. Without them, counties"
                    + " share by need.")
        @Nullable Map<String, Double> countyShares) {

  public ProgramDetails {
    countyShares =
        countyShares == null || countyShares.isEmpty() ? null : new TreeMap<>(countyShares);
  }

  public Program under(String id) {
    return new Program(id, name, kind, counts, requireNonNullElse(countyShares, Map.of()));
  }
}
