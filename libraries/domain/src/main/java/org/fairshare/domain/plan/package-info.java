/** Describes a month's plan, and checks it with no code from the optimizer. */
package org.fairshare.domain.plan;
