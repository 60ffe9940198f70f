package org.fairshare.data.admin.rebuild;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** What is left of a rebuild. It is a table, so a restart loses none of it. */
@ApplicationScoped
class RebuildQueue implements PanacheRepositoryBase<RebuildTask, String> {
  void addAllBanks() {
    getSession()
        .createNativeMutationQuery(
            "insert into rebuild_task (bank) select id from food_bank on conflict (bank) do update"
                + " set last_sent = null")
        .executeUpdate();
  }

  void addUnlessUnderWay(String bank) {
    getSession()
        .createNativeMutationQuery(
            "insert into rebuild_task (bank) values (?1) on conflict do nothing")
        .setParameter(1, bank)
        .executeUpdate();
  }

  Optional<RebuildTask> claim() {
    return getSession()
        .createNativeQuery(
            "select * from rebuild_task order by bank limit 1 for update skip locked",
            RebuildTask.class)
        .uniqueResultOptional();
  }

  /** The next ids among the food bank's runs and studies. */
  List<UUID> idsAfter(String bank, UUID last, int most) {
    return getSession()
        .createNativeQuery(
            """
            select id from plan_run where bank = ?1 and id > ?2
            union all select id from study where bank = ?1 and id > ?2
            order by id limit ?3
            """,
            UUID.class)
        .setParameter(1, bank)
        .setParameter(2, last)
        .setParameter(3, most)
        .list();
  }
}
