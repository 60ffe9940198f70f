package org.fairshare.data.access;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class Members implements PanacheRepositoryBase<Member, Member.Key> {}
