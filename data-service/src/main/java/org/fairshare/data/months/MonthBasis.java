package org.fairshare.data.months;

import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.scenario.Scenario;

/**
 * What a month's records give a run to freeze: a scenario to solve, and the agencies to share it.
 */
public record MonthBasis(Scenario scenario, Roster roster) {}
