-- The agencies that a run's plan is carried down to, as JSON; null if the food bank had none.
alter table run_documents add column roster text;
