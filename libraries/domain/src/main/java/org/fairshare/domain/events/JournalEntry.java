package org.fairshare.domain.events;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.UUID;

/**
 * On {@link Topics#FACTS}: the facts of one change to a food bank. A large change takes several
 * entries.
 *
 * @param previous the stamp of the entry before. Only a reader that stands there may take this one.
 * @param trace the W3C traceparent of the change
 * @param facts each as {@link ClaimCheck} writes it
 */
public record JournalEntry(
    JournalPosition position, UUID previous, String trace, List<JsonNode> facts) implements Event {}
