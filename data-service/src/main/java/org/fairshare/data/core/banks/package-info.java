/** Creates and finds food banks, and locks one so that two writes to it never overlap. */
package org.fairshare.data.core.banks;
