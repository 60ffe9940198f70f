/** Reads request bodies, and turns every failure into a problem document. */
package org.fairshare.kit.http;
