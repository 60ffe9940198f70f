package org.fairshare.data.records.editing;

import io.quarkus.panache.common.Sort;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.data.core.support.RequestKey;
import org.fairshare.data.core.support.Where;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The routes that every kind of record has. A subclass gives the path, the kind and the list. */
@Transactional
public abstract class RecordResource<D> {
  private static final Format<String> VERSION =
      Format.matching("\\d{1,15}", "Give the version that you read.");

  // Fields, so that no subclass has to pass them on.
  @Inject FoodBanks banks;
  @Inject RecordEditor editor;
  @Inject ConfidentialAccess confidentialAccess;

  private final RecordKind<D, ?> kind;

  protected RecordResource(RecordKind<D, ?> kind) {
    this.kind = kind;
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Create a record")
  public Stored<D> create(
      @RestPath String bank,
      @RestHeader(RequestKey.HEADER)
          @Parameter(description = "The same key and body again give the record that was created")
          @Nullable String key,
      Fields body) {
    Edit edit = editor.begin(bank);
    return RequestKey.of(key, body)
        .map(given -> editor.createOnce(edit, kind, body, given))
        .orElseGet(() -> editor.create(edit, kind, body));
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read a record")
  public Stored<D> read(@RestPath String bank, @RestPath String id) {
    return shown(kind.require(banks.require(bank).id(), id));
  }

  @PUT
  @Path("/{id}")
  @Operation(summary = "Replace a record", description = "A stale `version` is refused with 409.")
  public Stored<D> replace(@RestPath String bank, @RestPath String id, Fields body) {
    return editor.replace(editor.begin(bank), kind, id, body);
  }

  @DELETE
  @Path("/{id}")
  @Operation(summary = "Delete a record", description = "A record in use is refused with 409.")
  public void delete(
      @RestPath String bank,
      @RestPath String id,
      @RestQuery
          @Parameter(description = "Delete only if this is still its version")
          @Schema(implementation = Long.class)
          @Nullable String version) {
    editor.delete(
        editor.begin(bank),
        kind,
        id,
        Optional.ofNullable(version).map(text -> Long.valueOf(VERSION.read("version", text))));
  }

  protected Where inBank(String bank) {
    return Where.bank(banks.require(bank).id());
  }

  protected Page<Stored<D>> page(Where where, Sort order, Paging paging) {
    return paging.of(where.findIn(kind, order), this::shown);
  }

  private Stored<D> shown(StoredRecord<D> record) {
    return record.viewWith(
        confidentialAccess.seesConfidential(record.bank())
            ? record.details()
            : kind.concealed(record.details()));
  }
}
