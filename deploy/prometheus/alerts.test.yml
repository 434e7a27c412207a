# For "promtool test rules". Each case has an engine that must alert, and a neighbour that must not.
rule_files: [alerts.yml]
evaluation_interval: 30s

tests:
  - name: an engine that is down, but not for a restart
    interval: 30s
    input_series:
      - { series: 'up{job="roamwall", instance="down"}', values: '1 0x10' }
      - { series: 'up{job="roamwall", instance="restarts"}', values: '1 1 1 0 0 1x6' }
      - { series: 'up{job="other", instance="other"}', values: '0x11' }
    alert_rule_test:
      - eval_time: 2m
        alertname: RoamwallEngineDown
        exp_alerts:
          - exp_labels: { severity: critical, job: roamwall, instance: down }
            exp_annotations:
              summary: down does not answer scrapes
              action: Check that the engine runs, and that its peers have another way.

  - name: states that last
    interval: 1m
    input_series:
      - { series: 'roamwall_policy_in_force{instance="bad"}', values: '0x10' }
      - { series: 'roamwall_policy_in_force{instance="good"}', values: '0 1x9' }
      - { series: 'roamwall_console_connected{instance="bad"}', values: '0x10' }
      - { series: 'roamwall_console_connected{instance="good"}', values: '1x8 0 0' }
      - { series: 'roamwall_console_connected{instance="refused"}', values: '1x10' }
      - { series: 'roamwall_backlog_age_seconds{instance="bad"}', values: '400+60x10' }
      - { series: 'roamwall_backlog_age_seconds{instance="good"}', values: '1x10' }
      - { series: 'roamwall_backlog_age_seconds{instance="refused"}', values: '400+60x10' }
      - { series: 'roamwall_snapshot_refused{instance="bad"}', values: '1x10' }
      - { series: 'roamwall_snapshot_refused{instance="good"}', values: '0x10' }
      - { series: 'roamwall_unsaved{instance="bad", kind="policy"}', values: '1x10' }
      - { series: 'roamwall_unsaved{instance="good", kind="policy"}', values: '0x9 1' }
      - { series: 'roamwall_log_suspended{instance="bad"}', values: '1x10' }
      - { series: 'roamwall_log_suspended{instance="good"}', values: '0x9 1' }
      - { series: 'roamwall_screening_enabled{instance="bad"}', values: '1x9 0' }
      - { series: 'roamwall_screening_enabled{instance="good"}', values: '0x9 1' }
    promql_expr_test:
      - expr: count by (alertname, severity, instance) (ALERTS{alertstate="firing"})
        eval_time: 10m
        exp_samples:
          - { labels: '{alertname="RoamwallNoPolicy", severity="critical", instance="bad"}', value: 1 }
          - { labels: '{alertname="RoamwallConsoleUnreachable", severity="major", instance="bad"}', value: 1 }
          - { labels: '{alertname="RoamwallMeasurementsWaiting", severity="minor", instance="refused"}', value: 1 }
          - { labels: '{alertname="RoamwallSnapshotRefused", severity="major", instance="bad"}', value: 1 }
          - { labels: '{alertname="RoamwallCannotSave", severity="minor", instance="bad"}', value: 1 }
          - { labels: '{alertname="RoamwallLogSuspended", severity="minor", instance="bad"}', value: 1 }
          - { labels: '{alertname="RoamwallScreeningDisabled", severity="major", instance="bad"}', value: 1 }

  - name: a peer that is down, but not one that is out of service or redials
    interval: 1m
    input_series:
      - { series: 'roamwall_peer_open{instance="e1", peer="down"}', values: '0x5' }
      - { series: 'roamwall_peer_out_of_service{instance="e1", peer="down"}', values: '0x5' }
      - { series: 'roamwall_peer_open{instance="e1", peer="resting"}', values: '0x5' }
      - { series: 'roamwall_peer_out_of_service{instance="e1", peer="resting"}', values: '1x5' }
      - { series: 'roamwall_peer_open{instance="e1", peer="redials"}', values: '1x4 0' }
      - { series: 'roamwall_peer_out_of_service{instance="e1", peer="redials"}', values: '0x5' }
    promql_expr_test:
      - expr: count by (alertname, peer) (ALERTS{alertstate="firing"})
        eval_time: 5m
        exp_samples:
          - { labels: '{alertname="RoamwallPeerDown", peer="down"}', value: 1 }

  - name: protocol errors, but not a few, nor rejections, nor from a peer that is nearly idle
    interval: 1m
    input_series:
      - { series: 'roamwall_peer_results_total{peer="failing", class="2xxx"}', values: '0+900x15' }
      - { series: 'roamwall_peer_results_total{peer="failing", class="3xxx"}', values: '0+100x15' }
      - { series: 'roamwall_peer_results_total{peer="rejected", class="5xxx"}', values: '0+960x15' }
      - { series: 'roamwall_peer_results_total{peer="rejected", class="3xxx"}', values: '0+40x15' }
      - { series: 'roamwall_peer_results_total{peer="idle", class="3xxx"}', values: '0+1x15' }
    alert_rule_test:
      - eval_time: 15m
        alertname: RoamwallProtocolErrors
        exp_alerts:
          - exp_labels: { severity: major, peer: failing }
            exp_annotations:
              summary: 10% of the answers to failing are protocol errors
              action: Look in roamwall_peer_refusals_total for a missing route, or a next hop that is down or slow.

  - name: a busy and slow engine
    interval: 1m
    input_series:
      - { series: 'roamwall_busy_seconds_total{instance="bad"}', values: '0+54x20' }
      - { series: 'roamwall_busy_seconds_total{instance="good"}', values: '0+45x20' }
      - { series: 'roamwall_added_latency_seconds_bucket{instance="bad", peer="a", le="0.05"}', values: '0+980x20' }
      - { series: 'roamwall_added_latency_seconds_bucket{instance="bad", peer="a", le="0.1"}', values: '0+1000x20' }
      - { series: 'roamwall_added_latency_seconds_bucket{instance="bad", peer="a", le="+Inf"}', values: '0+1000x20' }
      - { series: 'roamwall_added_latency_seconds_bucket{instance="good", peer="a", le="0.05"}', values: '0+995x20' }
      - { series: 'roamwall_added_latency_seconds_bucket{instance="good", peer="a", le="0.1"}', values: '0+1000x20' }
      - { series: 'roamwall_added_latency_seconds_bucket{instance="good", peer="a", le="+Inf"}', values: '0+1000x20' }
    promql_expr_test:
      - expr: count by (alertname, instance) (ALERTS{alertstate="firing"})
        eval_time: 20m
        exp_samples:
          - { labels: '{alertname="RoamwallEngineBusy", instance="bad"}', value: 1 }
          - { labels: '{alertname="RoamwallSlowRelaying", instance="bad"}', value: 1 }

  - name: the three levels of a flood, whatever is done with its messages
    interval: 15s
    input_series:
      - { series: 'roamwall_messages_detected_total{instance="3900"}', values: '0+58500x12' }
      - { series: 'roamwall_messages_dropped_total{instance="3900"}', values: '0x12' }
      - { series: 'roamwall_messages_rejected_total{instance="3900"}', values: '0x12' }
      - { series: 'roamwall_messages_detected_total{instance="4100"}', values: '0+61500x12' }
      - { series: 'roamwall_messages_dropped_total{instance="4100"}', values: '0x12' }
      - { series: 'roamwall_messages_rejected_total{instance="4100"}', values: '0x12' }
      - { series: 'roamwall_messages_detected_total{instance="6100"}', values: '0x12' }
      - { series: 'roamwall_messages_dropped_total{instance="6100"}', values: '0+91500x12' }
      - { series: 'roamwall_messages_rejected_total{instance="6100"}', values: '0x12' }
      - { series: 'roamwall_messages_detected_total{instance="8100"}', values: '0x12' }
      - { series: 'roamwall_messages_dropped_total{instance="8100"}', values: '0x12' }
      - { series: 'roamwall_messages_rejected_total{instance="8100"}', values: '0+121500x12' }
    promql_expr_test:
      - expr: count by (instance, severity) (ALERTS{alertname="RoamwallVulnerableMessages"})
        eval_time: 3m
        exp_samples:
          - { labels: '{instance="4100", severity="minor"}', value: 1 }
          - { labels: '{instance="6100", severity="minor"}', value: 1 }
          - { labels: '{instance="6100", severity="major"}', value: 1 }
          - { labels: '{instance="8100", severity="minor"}', value: 1 }
          - { labels: '{instance="8100", severity="major"}', value: 1 }
          - { labels: '{instance="8100", severity="critical"}', value: 1 }

  - name: one finding after a quiet hour, but not after a quiet half hour, nor a restart
    interval: 1m
    input_series:
      - { series: 'roamwall_messages_detected_total{countermeasure="Quiet"}', values: '5x89 6x20' }
      - { series: 'roamwall_messages_dropped_total{countermeasure="Quiet"}', values: '0x110' }
      - { series: 'roamwall_messages_rejected_total{countermeasure="Quiet"}', values: '0x110' }
      - { series: 'roamwall_messages_detected_total{countermeasure="Noisy"}', values: '5x59 6x29 7x20' }
      - { series: 'roamwall_messages_dropped_total{countermeasure="Noisy"}', values: '0x110' }
      - { series: 'roamwall_messages_rejected_total{countermeasure="Noisy"}', values: '0x110' }
      - { series: 'roamwall_messages_detected_total{countermeasure="Restarted"}', values: '5x89 0x20' }
      - { series: 'roamwall_messages_dropped_total{countermeasure="Restarted"}', values: '0x110' }
      - { series: 'roamwall_messages_rejected_total{countermeasure="Restarted"}', values: '0x110' }
    promql_expr_test:
      - expr: count by (alertname, countermeasure) (ALERTS{alertstate="firing"})
        eval_time: 92m
        exp_samples:
          - { labels: '{alertname="RoamwallFirstFinding", countermeasure="Quiet"}', value: 1 }
      - expr: ALERTS
        eval_time: 105m
        exp_samples: []

  - name: a failure to execute, which clears itself
    interval: 30s
    input_series:
      - { series: 'roamwall_messages_failed_total{countermeasure="Failing"}', values: '0x3 1x12' }
      - { series: 'roamwall_messages_failed_total{countermeasure="FailedLongAgo"}', values: '7x16' }
    promql_expr_test:
      - expr: count by (alertname, countermeasure) (ALERTS{alertstate="firing"})
        eval_time: 4m
        exp_samples:
          - { labels: '{alertname="RoamwallExecFailed", countermeasure="Failing"}', value: 1 }
      - expr: ALERTS
        eval_time: 6m
        exp_samples: []

  - name: certificates near their end, and a file that stays bad
    interval: 1m
    input_series:
      - { series: 'roamwall_certificate_expiry_timestamp_seconds{name="31 days"}', values: '2678400x5' }
      - { series: 'roamwall_certificate_expiry_timestamp_seconds{name="29 days"}', values: '2505600x5' }
      - { series: 'roamwall_certificate_expiry_timestamp_seconds{name="6 days"}', values: '518400x5' }
      - { series: 'roamwall_certificate_expiry_timestamp_seconds{name="expired"}', values: '60x5' }
      - { series: 'roamwall_tls_files_refused{name="bad"}', values: '1x5' }
      - { series: 'roamwall_tls_files_refused{name="renewing"}', values: '0x4 1' }
    promql_expr_test:
      - expr: count by (alertname, name, severity) (ALERTS{alertstate="firing"})
        eval_time: 5m
        exp_samples:
          - { labels: '{alertname="RoamwallCertificateExpiring", name="29 days", severity="minor"}', value: 1 }
          - { labels: '{alertname="RoamwallCertificateExpiring", name="6 days", severity="major"}', value: 1 }
          - { labels: '{alertname="RoamwallCertificateExpiring", name="expired", severity="critical"}', value: 1 }
          - { labels: '{alertname="RoamwallTlsFileRefused", name="bad", severity="major"}', value: 1 }

  - name: a store that fails, fills and forgets
    interval: 1m
    input_series:
      - { series: 'roamwall_store_reachable{instance="away"}', values: '0x10' }
      - { series: 'roamwall_store_reachable{instance="good"}', values: '1x10' }
      - { series: 'roamwall_store_errors_total{instance="failing"}', values: '0+1x10' }
      - { series: 'roamwall_store_errors_total{instance="good"}', values: '3x10' }
      - { series: 'roamwall_store_subscribers{instance="full"}', values: '91x10' }
      - { series: 'roamwall_store_capacity_subscribers{instance="full"}', values: '100x10' }
      - { series: 'roamwall_store_subscribers{instance="good"}', values: '89x10' }
      - { series: 'roamwall_store_capacity_subscribers{instance="good"}', values: '100x10' }
      - { series: 'roamwall_store_evictions_total{instance="full", kind="subscriber"}', values: '0+1x10' }
      - { series: 'roamwall_store_evictions_total{instance="good", kind="subscriber"}', values: '3x10' }
    promql_expr_test:
      - expr: count by (alertname, instance) (ALERTS{alertstate="firing"})
        eval_time: 10m
        exp_samples:
          - { labels: '{alertname="RoamwallStoreFailing", instance="away"}', value: 1 }
          - { labels: '{alertname="RoamwallStoreFailing", instance="failing"}', value: 1 }
          - { labels: '{alertname="RoamwallStoreNearlyFull", instance="full"}', value: 1 }
          - { labels: '{alertname="RoamwallStoreEvicting", instance="full"}', value: 1 }

  - name: state that cannot be saved, but not for a moment, and state that was damaged
    interval: 30s
    input_series:
      - { series: 'roamwall_store_unsaved{instance="full"}', values: '0 1x4' }
      - { series: 'roamwall_store_unsaved{instance="hiccup"}', values: '0 0 0 0 1' }
      - { series: 'roamwall_store_damaged{instance="damaged"}', values: '1x4' }
      - { series: 'roamwall_store_damaged{instance="good"}', values: '0x4' }
    promql_expr_test:
      - expr: count by (alertname, instance) (ALERTS{alertstate="firing"})
        eval_time: 2m
        exp_samples:
          - { labels: '{alertname="RoamwallStoreUnsaved", instance="full"}', value: 1 }
          - { labels: '{alertname="RoamwallStoreDamaged", instance="damaged"}', value: 1 }
