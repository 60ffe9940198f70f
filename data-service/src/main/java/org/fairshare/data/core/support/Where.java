package org.fairshare.data.core.support;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import java.util.ArrayList;
import java.util.List;
import org.fairshare.domain.input.Format;
import org.jspecify.annotations.Nullable;

/**
 * The conditions of a query within one food bank. Values travel as parameters, never as query text.
 */
public final class Where {
  private final List<String> conditions = new ArrayList<>();
  private final List<Object> values = new ArrayList<>();

  private Where() {}

  public static Where bank(String bank) {
    return new Where().and("bank = ?", bank);
  }

  public Where and(String condition) {
    conditions.add("(" + condition + ")");
    return this;
  }

  /** Adds a condition in which each {@code ?} stands for the value. */
  public Where and(String condition, Object value) {
    values.add(value);
    return and(condition.replace("?", "?" + values.size()));
  }

  /** Adds the condition if the caller gave the query parameter {@code name}. */
  public Where andIfGiven(String condition, String name, @Nullable String text, Format<?> format) {
    return text == null ? this : and(condition, format.read(name, text));
  }

  public <E> PanacheQuery<E> findIn(PanacheRepositoryBase<E, ?> repository, Sort order) {
    return repository.find(String.join(" and ", conditions), order, values.toArray());
  }
}
