package org.fairshare.data.core.queue;

import jakarta.persistence.JoinColumn;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.MapsId;
import jakarta.persistence.OneToOne;

/** A solve that is one task, which has its input and its result. The two share an id. */
@MappedSuperclass
public abstract class SingleSolve extends Solve {
  @MapsId
  @OneToOne(optional = false)
  @JoinColumn(name = "id")
  private Task task;

  protected SingleSolve() {}

  protected SingleSolve(Task task) {
    super(task.id(), task.bank());
    this.task = task;
  }

  public Task task() {
    return task;
  }
}
