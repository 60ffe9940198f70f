-- A run's reports went by the food bank's present carryOver, whose default has changed. Each stored
-- run gets the value that it was shown with. The event is patched as text, so that no figure in it is
-- written anew.
update fact run
set event = left(run.event, -1) || ',"carryOver":'
  || coalesce(
    bank.event::jsonb -> 'carryOver'
      ->> substring(run.event from '"period":\{"month":"[^"]+","foodType":"(\w+)"'),
    '0')
  || '}'
from fact bank
where run.type = 'RunSolved' and bank.type = 'BankDescribed' and bank.bank = run.bank;
