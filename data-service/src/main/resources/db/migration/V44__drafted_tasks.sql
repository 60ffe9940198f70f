-- True while the task's input is only a stand-in, and the real one is being worked out.
alter table task add column drafted boolean not null default false;
