package org.fairshare.data.records.settings;

import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBankResource;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.editing.RecordEditor;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.domain.input.Fields;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/banks/{bank}/settings")
@Tag(name = "Settings")
@Transactional
public class SettingsResource {
  private final FoodBanks banks;
  private final Settings settings;
  private final RecordEditor editor;

  SettingsResource(FoodBanks banks, Settings settings, RecordEditor editor) {
    this.banks = banks;
    this.settings = settings;
    this.editor = editor;
  }

  @GET
  @Operation(summary = "Read the settings")
  public Stored<SettingsDetails> read(@RestPath String bank) {
    return settings.view(banks.require(bank).id());
  }

  @PUT
  @Operation(
      summary = "Change the settings",
      description =
          "A setting that is left out keeps its value. A stale `version` is refused with 409.")
  public Stored<SettingsDetails> change(@RestPath String bank, Fields body) {
    return editor.replace(editor.begin(bank), settings, Settings.ID, body);
  }

  /** Reports get the food bank's name with its settings. */
  void publishNewName(@Observes FoodBankResource.Renamed renamed) {
    Edit edit = editor.begin(renamed.bank());
    editor.logRenaming(edit, renamed.before(), renamed.after());
    settings.publish(edit.bank(), edit.revision());
  }

  void startWithDefaults(@Observes FoodBankResource.Created created) {
    editor.put(editor.begin(created.bank()), settings, Settings.ID, SettingsDetails.DEFAULT);
  }
}
