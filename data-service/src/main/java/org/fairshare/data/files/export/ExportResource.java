package org.fairshare.data.files.export;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.records.editing.ConfidentialAccess;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.data.records.settings.SettingsDetails;
import org.hibernate.Session;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/api/banks/{bank}/export")
@Tag(name = "Export")
public class ExportResource {
  private static final String ZIP = "application/zip";
  private static final Duration LONGEST = Duration.ofMinutes(20);

  private final FoodBanks banks;
  private final Settings settings;
  private final ConfidentialAccess confidentialAccess;
  private final Session session;

  ExportResource(
      FoodBanks banks, Settings settings, ConfidentialAccess confidentialAccess, Session session) {
    this.banks = banks;
    this.settings = settings;
    this.confidentialAccess = confidentialAccess;
    this.session = session;
  }

  @GET
  @Produces(ZIP)
  @Operation(
      summary = "Download all that the food bank has stored",
      description = "The CSV files at the top of the zip import again, in their order.")
  public RestResponse<StreamingOutput> download(@RestPath String bank) {
    QuarkusTransaction.requiringNew().run(() -> banks.require(bank));
    boolean withConfidential = confidentialAccess.seesConfidential(bank);
    StreamingOutput archive =
        out ->
            QuarkusTransaction.requiringNew()
                .timeout((int) LONGEST.toSeconds())
                .run(() -> write(bank, withConfidential, out));
    return RestResponse.ResponseBuilder.ok(archive)
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + bank + ".zip")
        .build();
  }

  private void write(String bank, boolean withConfidential, OutputStream out) {
    SettingsDetails current = settings.of(banks.snapshot(bank).id());
    session.doWork(
        connection -> {
          try {
            new ExportArchive(connection, bank, withConfidential, out).write(current);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
