/** Makes the two example food banks and the sample files. */
package org.fairshare.cli.examples;
