package org.fairshare.domain.outlook;

import java.util.List;

/**
 * What two ways of planning would have given in each past month.
 *
 * @param gap the widest {@linkplain Outlook#gap() gap} of the outlooks
 */
public record Replay(
    List<OutlookMonth> outlook, List<OutlookMonth> monthByMonth, double gap, double solveSeconds) {}
