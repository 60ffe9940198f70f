-- The autoscaler counts the unfinished rows of "task".
drop view run;
