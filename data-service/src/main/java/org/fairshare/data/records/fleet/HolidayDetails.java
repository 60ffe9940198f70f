package org.fairshare.data.records.fleet;

import jakarta.persistence.Embeddable;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A day on which no truck runs and no agency picks up. */
@Embeddable
public record HolidayDetails(@Schema(required = true) LocalDate date, @Nullable String name) {}
