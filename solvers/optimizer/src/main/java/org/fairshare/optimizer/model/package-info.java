/** The rules of a plan, written as a mixed-integer program for a part of the network. */
package org.fairshare.optimizer.model;
