package org.fairshare.data.files.imports;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.arc.All;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.panache.common.Sort;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.data.core.support.Where;
import org.fairshare.data.files.imports.job.ImportKind;
import org.fairshare.data.files.imports.job.ImportReport;
import org.fairshare.domain.input.Format;
import org.fairshare.kit.access.Needs;
import org.fairshare.kit.access.Role;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Ids;
import org.fairshare.kit.http.Refusal;
import org.fairshare.tables.reading.Field;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/imports")
@Tag(name = "Imports")
public class ImportResource {
  /** The name is what a column= answer takes. */
  public record ImportField(String name, String header) {}

  private static final String KINDS =
      "counties, centroids, need (or poverty), branches, sources, agencies, distances, donations,"
          + " distributions, stock, adjustments, transfers, ledger, settings, trucks, donors,"
          + " holidays, hours or overrides";

  private static final Format<UUID> STARTED_ID =
      new Format<>(Ids::uuid, "Give a random UUID, or leave it out.", new UUID(0, 0));

  private static final Duration WAIT_FOR_A_TURN = Duration.ofSeconds(30);

  private final ImportTurns turns;
  private final BackgroundImports background;
  private final FoodBanks banks;
  private final Map<String, ImportKind> kinds = new TreeMap<>();
  private final Importer importer;
  private final FileImports imports;

  ImportResource(
      FoodBanks banks,
      @All List<ImportKind> kinds,
      Importer importer,
      FileImports imports,
      ImportTurns turns,
      BackgroundImports background) {
    this.turns = turns;
    this.background = background;
    this.banks = banks;
    kinds.forEach(kind -> this.kinds.put(kind.name(), kind));
    this.importer = importer;
    this.imports = imports;
  }

  @POST
  @Path("/{kind}")
  @Consumes(MediaType.WILDCARD)
  @Operation(
      summary = "Import a CSV, TSV, xlsx, xls or ods file",
      description =
          "All or nothing: 422 lists the problems and questions. A dry run lists them with 200.")
  public ImportReport create(
      @RestPath String bank,
      @RestPath @Parameter(description = KINDS) String kind,
      @BeanParam ImportOptions options,
      @Context UriInfo uri,
      @Context HttpHeaders headers,
      InputStream body)
      throws IOException, InterruptedException {
    ImportKind known = check(bank, kind, uri.getQueryParameters());
    return inTurn(headers, body, file -> importer.take(bank, known, file, options, unused -> {}));
  }

  @POST
  @Path("/{kind}/start")
  @Consumes(MediaType.WILDCARD)
  @ResponseStatus(202)
  @Operation(
      summary = "Start an import, and do not wait for it",
      description = "It takes the same file and options. Follow it under started-imports.")
  public StartedImport.View start(
      @RestPath String bank,
      @RestPath @Parameter(description = KINDS) String kind,
      @RestQuery
          @Parameter(
              description =
                  "A new UUID, by which to find the import if this answer is lost. 409 if it has"
                      + " been started.")
          @Nullable String id,
      @BeanParam ImportOptions options,
      @Context UriInfo uri,
      @Context HttpHeaders headers,
      InputStream body)
      throws IOException {
    MultivaluedMap<String, String> query = new MultivaluedHashMap<>(uri.getQueryParameters());
    query.remove("id");
    ImportKind known = check(bank, kind, query);
    UUID started = id == null ? UUID.randomUUID() : STARTED_ID.read("id", id);
    return background.begin(
        started,
        bank,
        kind,
        options.isDryRun(),
        upload(headers, body),
        (file, onReport) -> importer.take(bank, known, file, options, onReport));
  }

  @POST
  @Path("/likely-kinds")
  @Consumes(MediaType.WILDCARD)
  @Operation(
      summary = "Tell from a file's headers which kind it is",
      description = "Nothing is stored.")
  public LikelyKinds likelyKinds(
      @RestPath String bank, @Context HttpHeaders headers, InputStream body)
      throws IOException, InterruptedException {
    QuarkusTransaction.requiringNew().run(() -> banks.require(bank));
    return inTurn(headers, body, file -> importer.likelyKinds(bank, kinds.values(), file));
  }

  @GET
  @Transactional
  @Operation(summary = "List the imports, newest first")
  public Page<FileImport.ImportView> list(@RestPath String bank, @BeanParam Paging paging) {
    return paging.of(
        Where.bank(banks.require(bank).id()).findIn(imports, Sort.descending("id")),
        FileImport::view);
  }

  @POST
  @Path("/{id}/undo")
  @Operation(summary = "Undo an import", description = "409 if that would lose a later change.")
  public FileImport.ImportView undo(@RestPath String bank, @RestPath String id) {
    return importer.undo(bank, id);
  }

  @GET
  @Path("/{id}/skipped-rows")
  @Produces("text/csv;charset=UTF-8")
  @Needs(Role.PLANNER)
  @Transactional
  @Operation(
      summary = "Download the bad rows that an import left out, to mend and import again",
      description = "It needs a planner, since the rows may hold a confidential address.")
  public RestResponse<String> skippedRows(@RestPath String bank, @RestPath String id) {
    FileImport done = imports.require(banks.require(bank).id(), id);
    return attachment(imports.skippedRowsOf(done), done.kind + "-skipped-rows");
  }

  @GET
  @Path("/{kind}/fields")
  @Transactional
  @Operation(summary = "List what a column of this kind of file can hold")
  public List<ImportField> fields(
      @RestPath String bank, @RestPath @Parameter(description = KINDS) String kind) {
    banks.require(bank);
    return require(kind).layout().fields().stream()
        .map(field -> new ImportField(field.name(), field.header()))
        .toList();
  }

  @GET
  @Path("/{kind}/template")
  @Produces("text/csv")
  @Transactional
  @Operation(summary = "Download a kind's headers as a CSV file to fill in")
  public RestResponse<String> template(
      @RestPath String bank, @RestPath @Parameter(description = KINDS) String kind) {
    banks.require(bank);
    String headers =
        require(kind).layout().template().stream()
            .map(Field::header)
            .collect(Collectors.joining(",", "", "\r\n"));
    return attachment(headers, kind);
  }

  private <T> T inTurn(HttpHeaders headers, InputStream body, ImportTurns.FileWork<T> work)
      throws IOException, InterruptedException {
    try (Upload upload = upload(headers, body)) {
      return turns.take(upload, WAIT_FOR_A_TURN, work);
    }
  }

  private static Upload upload(HttpHeaders headers, InputStream body) throws IOException {
    return Upload.of(
        body,
        Long.parseLong(
            requireNonNullElse(headers.getHeaderString(HttpHeaders.CONTENT_LENGTH), "0")));
  }

  private ImportKind check(String bank, String kind, MultivaluedMap<String, String> query) {
    QuarkusTransaction.requiringNew().run(() -> banks.require(bank));
    ImportKind known = require(kind);
    ImportOptions.refuseBlankDryRun(query);
    return known;
  }

  private static RestResponse<String> attachment(String csv, String name) {
    return RestResponse.ResponseBuilder.ok(csv)
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + name + ".csv")
        .build();
  }

  private ImportKind require(String kind) {
    ImportKind known = kinds.get(kind);
    if (known == null) {
      throw new Refusal(
          ErrorCode.NOT_FOUND,
          "\""
              + kind
              + "\" is no kind of import. Use one of: "
              + String.join(", ", kinds.keySet())
              + ".");
    }
    return known;
  }
}
