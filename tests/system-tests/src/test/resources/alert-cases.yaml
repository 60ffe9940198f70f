# For "promtool test rules". A series has a sample each minute, and "5x30" is 5 for 30 minutes.
# A check with no exp_alerts expects silence. A gauge that cannot be read is NaN.
rule_files: [rules.yaml]
tests:
  - name: Nothing is scraped
    interval: 1m
    alert_rule_test:
      - {eval_time: 4m, alertname: FairshareBlind}
      - eval_time: 6m
        alertname: FairshareBlind
        exp_alerts: &blind
          - exp_annotations: {summary: No data service can reach both PostgreSQL and Kafka}

  - name: Kafka is away
    interval: 1m
    input_series:
      - {series: 'fairshare_queue_depth{pod="a"}', values: 0x8}
      - {series: 'fairshare_solvers{pod="a"}', values: 1 NaN NaN NaN NaN NaN NaN NaN NaN}
    alert_rule_test:
      - {eval_time: 8m, alertname: FairshareBlind, exp_alerts: *blind}

  - name: PostgreSQL is away
    interval: 1m
    input_series:
      - {series: 'fairshare_queue_depth{pod="a"}', values: 0 NaN NaN NaN NaN NaN NaN NaN NaN}
      - {series: 'fairshare_solvers{pod="a"}', values: 1x8}
    alert_rule_test:
      - {eval_time: 8m, alertname: FairshareBlind, exp_alerts: *blind}

  - name: One copy of two is cut off, and the solvers are scaled to zero
    interval: 1m
    input_series:
      - {series: 'fairshare_queue_depth{pod="a"}', values: NaN NaN NaN NaN NaN NaN NaN NaN NaN}
      - {series: 'fairshare_queue_depth{pod="b"}', values: 0x8}
      - {series: 'fairshare_solvers{pod="b"}', values: 0x8}
    alert_rule_test:
      - {eval_time: 8m, alertname: FairshareBlind}

  - name: A run waits for half an hour, and then starts
    interval: 1m
    input_series:
      - {series: 'fairshare_queue_age_seconds{pod="a"}', values: 0+60x30 0x5}
      - {series: 'fairshare_queue_age_seconds{pod="b"}', values: 0+60x30 0x5}
    alert_rule_test:
      - {eval_time: 20m, alertname: FairshareRunsWait}
      - eval_time: 21m
        alertname: FairshareRunsWait
        exp_alerts:
          - exp_annotations: {summary: A run has waited for over 15 minutes}
      - {eval_time: 32m, alertname: FairshareRunsWait}

  - name: The outbox lags for a moment, and later for good
    interval: 1m
    input_series:
      - {series: 'fairshare_outbox_lag_seconds{pod="a"}', values: 0 90 0 0 30+60x10}
    alert_rule_test:
      - {eval_time: 1m, alertname: FairshareOutboxLags}
      - {eval_time: 6m, alertname: FairshareOutboxLags}
      - eval_time: 7m
        alertname: FairshareOutboxLags
        exp_alerts:
          - exp_annotations: {summary: Events are not reaching Kafka}

  - name: There are old dead letters, the pod is replaced, and then a new one comes
    interval: 1m
    input_series:
      - {series: 'fairshare_dead_letters{pod="a"}', values: 3x70 stale}
      - {series: 'fairshare_dead_letters{pod="b"}', values: _x70 3x19 4x90}
    alert_rule_test:
      - {eval_time: 85m, alertname: FairshareDeadLetters}
      - eval_time: 95m
        alertname: FairshareDeadLetters
        exp_alerts:
          - exp_annotations: {summary: "A run has failed, or an event could not be handled"}
      - {eval_time: 160m, alertname: FairshareDeadLetters}

  - name: Solves end with gaps of 3%
    interval: 1m
    input_series:
      - {series: 'fairshare_solve_gap_sum{pod="a"}', values: 0+0.03x90}
      - {series: 'fairshare_solve_gap_count{pod="a"}', values: 0+1x90}
    alert_rule_test:
      - {eval_time: 55m, alertname: FairshareLooseProofs}
      - eval_time: 65m
        alertname: FairshareLooseProofs
        exp_alerts:
          - exp_annotations: {summary: Solves end far from their proofs}

  - name: Solves end with gaps of 1%
    interval: 1m
    input_series:
      - {series: 'fairshare_solve_gap_sum{pod="a"}', values: 0+0.01x90}
      - {series: 'fairshare_solve_gap_count{pod="a"}', values: 0+1x90}
    alert_rule_test:
      - {eval_time: 90m, alertname: FairshareLooseProofs}

  - name: Nothing is solved
    interval: 1m
    input_series:
      - {series: 'fairshare_solve_gap_sum{pod="a"}', values: 5x90}
      - {series: 'fairshare_solve_gap_count{pod="a"}', values: 10x90}
    alert_rule_test:
      - {eval_time: 90m, alertname: FairshareLooseProofs}
