package org.fairshare.data.core.support;

import io.quarkus.hibernate.orm.panache.Panache;
import java.util.List;
import java.util.Optional;
import org.hibernate.query.Query;

/**
 * Runs a statement in the current transaction. Its values fill {@code ?1}, {@code ?2} and so on.
 */
public final class Sql {
  private Sql() {}

  /** Returns the number of rows written. */
  public static int run(String sql, Object... values) {
    return bind(Panache.getSession().createNativeQuery(sql, Object.class), values).executeUpdate();
  }

  /** A row can be one value, an entity, a {@code Tuple}, or a record of its columns in order. */
  public static <T> List<T> list(Class<T> row, String sql, Object... values) {
    return bind(Panache.getSession().createNativeQuery(sql, row), values).list();
  }

  public static <T> Optional<T> find(Class<T> row, String sql, Object... values) {
    return list(row, sql, values).stream().findFirst();
  }

  public static long count(String sql, Object... values) {
    return list(Long.class, sql, values).get(0);
  }

  public static boolean exists(String sql, Object... values) {
    return list(Boolean.class, "select exists (" + sql + ")", values).get(0);
  }

  /** As {@link #list}, for a query of entities in Hibernate's own language. */
  public static <T> List<T> select(Class<T> row, String hql, Object... values) {
    return bind(Panache.getSession().createQuery(hql, row), values).list();
  }

  /**
   * Writes what is pending and drops the loaded entities, which each later query would look over.
   */
  public static void forgetEntities() {
    Panache.getSession().flush();
    Panache.getSession().clear();
  }

  private static <T> Query<T> bind(Query<T> query, Object... values) {
    for (int i = 0; i < values.length; i++) {
      query.setParameter(i + 1, values[i]);
    }
    return query;
  }
}
