/** Describes all that a month's plan depends on, and reads it from a user's JSON. */
package org.fairshare.domain.scenario;
