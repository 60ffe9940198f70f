package org.fairshare.data.planning.outlooks;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The body of a request for an outlook, for the OpenAPI document. */
@Schema(
    description = "With no changes, it is the food bank's own outlook. With some, it is a what-if.")
public record OutlookRequest(@Nullable List<SupplyChange> changes) {}
