/** Solves the outlook, which is a convex quadratic program, and replays past months with it. */
package org.fairshare.outlook;
