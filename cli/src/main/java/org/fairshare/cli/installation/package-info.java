/** Where the product lies, and what is made there once so that later starts are quick. */
package org.fairshare.cli.installation;
