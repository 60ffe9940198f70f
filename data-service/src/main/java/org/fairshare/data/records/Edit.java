package org.fairshare.data.records;

import java.time.Instant;

/** One transaction's changes to a food bank, which it holds locked. */
public record Edit(String bank, long revision, String author, Instant time) {}
