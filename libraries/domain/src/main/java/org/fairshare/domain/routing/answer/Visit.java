package org.fairshare.domain.routing.answer;

/**
 * A call at a stop, or a reload if the id is the depot's.
 *
 * @param start when the work starts, in minutes after midnight
 */
public record Visit(String id, double start) {}
