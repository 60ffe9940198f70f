package org.fairshare.domain.routing.answer;

/** A stop that no route visits, and why, in a planner's words. */
public record Unserved(String id, String reason) {}
