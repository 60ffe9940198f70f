package org.fairshare.cli.stack;

import java.util.List;
import java.util.Map;

/**
 * One process of the stack.
 *
 * @param name also names its log
 * @param isStore whether the services need it, so that it stops after them
 */
record Part(String name, boolean isStore, List<String> command, Map<String, String> environment) {}
