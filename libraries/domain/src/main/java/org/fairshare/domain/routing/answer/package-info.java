/** The answer to a routing problem, and the timer and checker that judge routes with no search. */
package org.fairshare.domain.routing.answer;
