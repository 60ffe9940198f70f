package org.fairshare.domain.events;

import java.util.UUID;

/**
 * One try at one task, counted from 1. The task's id is called {@code runId}, whatever its kind.
 */
public record Attempt(String bank, UUID runId, int number) {}
