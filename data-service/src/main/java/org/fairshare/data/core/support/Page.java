package org.fairshare.data.core.support;

import java.util.List;

/** One page of a list, counted from 1. {@code total} counts the items on all pages. */
public record Page<T>(List<T> items, int page, int size, long total) {}
