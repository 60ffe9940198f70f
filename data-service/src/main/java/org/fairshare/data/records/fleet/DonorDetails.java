package org.fairshare.data.records.fleet;

import jakarta.persistence.Embeddable;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.records.editing.Aliases;
import org.fairshare.data.records.editing.Rule.Header;
import org.fairshare.data.records.editing.Rule.Kept;
import org.fairshare.data.records.editing.Rule.Names;
import org.fairshare.data.records.editing.Rule.Text;
import org.fairshare.data.records.editing.Rule.Within;
import org.fairshare.data.records.editing.TextFormat;
import org.jspecify.annotations.Nullable;

/**
 * A donor at which the trucks call regularly. What it leaves out comes from the ledger's entries in
 * its name.
 */
@Embeddable
public record DonorDetails(
    @Header(aliases = "(donor|store|vendor)name donor|store|vendor") String name,
    @Header(aliases = Aliases.ADDRESS) @Nullable String address,
    @Schema(description = "With no coordinates, it sits at this code's center")
        @Text(TextFormat.ZIP)
        @Header(value = "ZIP", aliases = Aliases.ZIP)
        @Nullable String zip,
    @Header(aliases = Aliases.LATITUDE) @Nullable Double latitude,
    @Header(aliases = Aliases.LONGITUDE) @Nullable Double longitude,
    @Schema(description = "The only branch whose trucks may collect")
        @Names("branches")
        @Header(aliases = Aliases.BRANCH)
        @Nullable String branch,
    @Schema(
            description = "The days of its pickups, with or without times",
            examples = "Mon & Thu 9a-12p")
        @Text(TextFormat.HOURS)
        @Header(aliases = Aliases.HOURS)
        @Nullable String hours,
    @Schema(description = "At a usual pickup")
        @Within(least = 1, most = 100_000)
        @Header(
            value = "Usual Pounds",
            aliases = "(average|avg|typical)?(pounds|lbs?|weight)(perpickup)?")
        @Nullable Double pounds,
    @Schema(description = "Whether its food needs a refrigerated truck")
        @Header(aliases = "refrigerated|reefer|perishable", yes = "x|cold", no = "dry")
        @Nullable Boolean cold,
    @Schema(description = "How long a stop takes")
        @Within(what = "minutes", most = 1_440)
        @Header(aliases = Aliases.MINUTES)
        @Nullable Double minutes,
    @Schema(description = "Whom the driver calls") @Header(aliases = Aliases.CONTACT)
        @Nullable String contact,
    @Schema(description = "For the driver")
        @Text(TextFormat.LONG)
        @Header(value = "Delivery Notes", aliases = Aliases.NOTES)
        @Nullable String notes,
    @Schema(
            defaultValue = "true",
            description =
                "No truck calls at a donor that has stopped. A change that leaves it out keeps it.")
        @Kept
        @Header(aliases = "isactive (donor|store|vendor)?status")
        boolean active) {}
