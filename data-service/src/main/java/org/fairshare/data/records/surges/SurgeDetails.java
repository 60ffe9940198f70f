package org.fairshare.data.records.surges;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.records.editing.Rule.Header;
import org.fairshare.data.records.editing.Rule.Names;
import org.fairshare.data.records.editing.Rule.Within;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** Some weeks in which need is higher in some counties, as after a hurricane. */
@Embeddable
public record SurgeDetails(
    @JdbcTypeCode(SqlTypes.JSON)
        @Schema(required = true, description = "Their ids")
        @Names("counties")
        List<String> counties,
    @Column(name = "first_day")
        @Schema(required = true, description = "The first day")
        @Header(aliases = "start(date)? firstday")
        LocalDate from,
    @Column(name = "last_day")
        @Schema(required = true, description = "The last day")
        @Header(aliases = "end(date)? lastday")
        LocalDate until,
    @Schema(required = true, description = "2 doubles the need")
        @Within(what = "a factor", least = 1, most = 20)
        double factor,
    @Schema(description = "Such as the storm's") @Nullable String name) {

  public SurgeDetails {
    counties = counties.stream().distinct().sorted().toList();
  }
}
