/** Calls the API as a program would, at one service or through the gateway. */
package org.fairshare.testing.api;
