/** Asks for a month's plan, keeps it, and lets a planner approve it. */
package org.fairshare.data.planning.runs;
