package org.fairshare.data.admin.rebuild;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.data.core.support.Sql;

/** What is left of a rebuild. It is a table, so a restart loses none of it. */
@ApplicationScoped
class RebuildQueue implements PanacheRepositoryBase<RebuildTask, String> {
  void addAllBanks() {
    Sql.run(
        "insert into rebuild_task (bank) select id from food_bank on conflict (bank) do update"
            + " set last_sent = null");
  }

  void addUnlessUnderWay(String bank) {
    Sql.run("insert into rebuild_task (bank) values (?1) on conflict do nothing", bank);
  }

  Optional<RebuildTask> claim() {
    return Sql.find(
        RebuildTask.class,
        "select * from rebuild_task order by bank limit 1 for update skip locked");
  }

  /** The next ids among the food bank's runs and studies. */
  List<UUID> idsAfter(String bank, UUID last, int most) {
    return Sql.list(
        UUID.class,
        """
        select id from plan_run where bank = ?1 and id > ?2
        union all select id from study where bank = ?1 and id > ?2
        order by id limit ?3
        """,
        bank,
        last,
        most);
  }
}
