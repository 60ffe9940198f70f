/** The search: operators that ruin and recreate routes, under simulated annealing. */
package org.fairshare.router.search;
