/** Mixed-integer programs and their solvers, which know nothing of food. */
package org.fairshare.optimizer.mip;
