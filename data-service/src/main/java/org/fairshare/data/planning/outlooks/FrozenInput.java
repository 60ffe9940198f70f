package org.fairshare.data.planning.outlooks;

import java.time.YearMonth;
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.outlook.OutlookWorkings;

/**
 * What an outlook or a replay freezes.
 *
 * @param <P> the type of its problem
 */
record FrozenInput<P>(
    SolveKind<P, ?> kind, YearMonth firstMonth, P problem, OutlookWorkings workings) {}
