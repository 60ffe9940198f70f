/** Replans a month by itself when its records change, and says where a month's plan stands. */
package org.fairshare.data.planning.replanning;
