package org.fairshare.data.records.editing;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.panache.common.Sort;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.data.core.support.Where;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Format;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/changes")
@Tag(name = "Changes")
@Transactional
public class ChangeResource {
  @Schema(name = "Change", description = "A creation has no `before`, and a deletion no `after`.")
  public record ChangeView(
      String kind,
      String id,
      @JsonRawValue @Schema(type = SchemaType.OBJECT, implementation = Object.class)
          @Nullable String before,
      @JsonRawValue @Schema(type = SchemaType.OBJECT, implementation = Object.class)
          @Nullable String after,
      @Nullable Long importId,
      String changedBy,
      Instant changedAt) {}

  private final FoodBanks banks;
  private final Changes changes;
  private final RecordKinds kinds;
  private final ConfidentialAccess confidentialAccess;

  ChangeResource(
      FoodBanks banks, Changes changes, RecordKinds kinds, ConfidentialAccess confidentialAccess) {
    this.banks = banks;
    this.changes = changes;
    this.kinds = kinds;
    this.confidentialAccess = confidentialAccess;
  }

  @GET
  @Operation(summary = "List who changed which record and when, newest first")
  public Page<ChangeView> list(
      @RestPath String bank,
      @RestQuery @Nullable String kind,
      @RestQuery @Nullable String id,
      @BeanParam Paging paging) {
    Where where =
        Where.bank(banks.require(bank).id())
            .andIfGiven("kind = ?", "kind", kind, Format.ID)
            .andIfGiven("recordId = ?", "id", id, Format.ID);
    return paging.of(where.findIn(changes, Sort.descending("number")), this::view);
  }

  private ChangeView view(Change change) {
    List<String> hidden =
        change.kind.equals(Change.OF_THE_BANK) || confidentialAccess.seesConfidential(change.bank)
            ? List.of()
            : kinds.named(change.kind).concealedInHistory(change.bank, change.recordId);
    return new ChangeView(
        change.kind,
        change.recordId,
        without(hidden, change.before),
        without(hidden, change.after),
        change.importId,
        change.changedBy,
        change.changedAt);
  }

  private static @Nullable String without(List<String> fields, @Nullable String json) {
    return json == null || fields.isEmpty()
        ? json
        : Json.write(Json.read(json, ObjectNode.class).remove(fields));
  }
}
