package org.fairshare.domain.events;

import java.util.UUID;

/** One try at one run, counted from 1. */
public record Attempt(String bank, UUID runId, int number) {}
