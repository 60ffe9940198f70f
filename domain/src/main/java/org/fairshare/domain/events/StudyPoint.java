package org.fairshare.domain.events;

import java.util.UUID;
import org.fairshare.domain.scenario.Parameters;

/**
 * One solve of a study.
 *
 * @param reused whether its run was solved before the study was asked for
 */
public record StudyPoint(UUID runId, Parameters parameters, boolean reused) {}
