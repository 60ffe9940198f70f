/** Lower bounds by Lagrangian relaxation, and the lanes that those bounds rule out. */
package org.fairshare.optimizer.lagrangian;
