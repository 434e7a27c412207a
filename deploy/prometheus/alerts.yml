# Alert rules for Roamwall engines that are scraped as the job "roamwall". docs/prometheus.md describes them.
groups:
  - name: roamwall-engine
    rules:
      - alert: RoamwallEngineDown
        expr: up{job="roamwall"} == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} does not answer scrapes'
          action: Check that the engine runs, and that its peers have another way.

      - alert: RoamwallNoPolicy
        expr: roamwall_policy_in_force == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} has no policy, and admits no peer'
          action: Check that it reaches the console, and that a version is in Production.

      - alert: RoamwallEngineBusy
        expr: rate(roamwall_busy_seconds_total[5m]) > 0.8
        for: 5m
        labels: { severity: major }
        annotations:
          summary: '{{ $labels.instance }} is busy {{ $value | humanizePercentage }} of the time'
          action: Look for a flood from one peer. If the traffic is lawful, add an engine.

      - alert: RoamwallConsoleUnreachable
        expr: roamwall_console_connected == 0
        for: 5m
        labels: { severity: major }
        annotations:
          summary: '{{ $labels.instance }} relays, but gets no new policy and raises no alarm in the console'
          action: Read the cause in the log of the engine.

      - alert: RoamwallMeasurementsWaiting
        expr: roamwall_backlog_age_seconds > 300 and roamwall_console_connected == 1
        for: 5m
        labels: { severity: minor }
        annotations:
          summary: The console does not take the measurements of {{ $labels.instance }}
          action: Check the database of the console. The engine keeps the counts meanwhile.

      - alert: RoamwallSnapshotRefused
        expr: roamwall_snapshot_refused == 1
        for: 1m
        labels: { severity: major }
        annotations:
          summary: '{{ $labels.instance }} refused the latest version, and runs an older one'
          action: Read the reason on the Engines page.

      - alert: RoamwallCannotSave
        expr: roamwall_unsaved == 1
        for: 2m
        labels: { severity: minor }
        annotations:
          summary: '{{ $labels.instance }} cannot keep its {{ $labels.kind }} on disk'
          action: Free the disk of its data folder, or mend its permissions, before it restarts.

      - alert: RoamwallLogSuspended
        expr: roamwall_log_suspended == 1
        for: 1m
        labels: { severity: minor }
        annotations:
          summary: '{{ $labels.instance }} writes no vulnerable-message log'
          action: Free its disk, or wait for the flood to pass. The counters stay exact.

  - name: roamwall-traffic
    rules:
      - alert: RoamwallPeerDown
        expr: roamwall_peer_open == 0 unless roamwall_peer_out_of_service == 1
        for: 2m
        labels: { severity: major }
        annotations:
          summary: '{{ $labels.instance }} has no usable connection to {{ $labels.peer }}'
          action: Read the cause in the log of the engine. If it is planned, take the peer out of service.

      - alert: RoamwallProtocolErrors
        expr: |
          sum without (class) (rate(roamwall_peer_results_total{class="3xxx"}[5m]))
            / (sum without (class) (rate(roamwall_peer_results_total[5m])) > 0.1) > 0.05
        for: 5m
        labels: { severity: major }
        annotations:
          summary: '{{ $value | humanizePercentage }} of the answers to {{ $labels.peer }} are protocol errors'
          action: Look in roamwall_peer_refusals_total for a missing route, or a next hop that is down or slow.

      - alert: RoamwallSlowRelaying
        expr: |
          histogram_quantile(0.99, sum without (peer) (rate(roamwall_added_latency_seconds_bucket[5m]))) > 0.05
        for: 10m
        labels: { severity: major }
        annotations:
          summary: '{{ $labels.instance }} holds one message in a hundred for more than 50 ms'
          action: Check how busy the engine is, and what else runs on its machine.

  - name: roamwall-screening
    rules:
      - record: roamwall:findings:rate1m
        expr: |
          rate(roamwall_messages_detected_total[1m])
            + rate(roamwall_messages_dropped_total[1m])
            + rate(roamwall_messages_rejected_total[1m])

      # 40, 60 and 80% of 10,000 findings a second. A higher level fires beside the lower ones.
      - alert: RoamwallVulnerableMessages
        expr: roamwall:findings:rate1m >= 4000
        labels: { severity: minor }
        annotations: &flood
          summary: '{{ $labels.countermeasure }} finds {{ $value | humanize }} messages a second on {{ $labels.instance }}'
          action: Find the peer in roamwall_peer_findings_total, and its messages in the console.

      - alert: RoamwallVulnerableMessages
        expr: roamwall:findings:rate1m >= 6000
        labels: { severity: major }
        annotations: *flood

      - alert: RoamwallVulnerableMessages
        expr: roamwall:findings:rate1m >= 8000
        labels: { severity: critical }
        annotations: *flood

      - record: roamwall:findings:total
        expr: roamwall_messages_detected_total + roamwall_messages_dropped_total + roamwall_messages_rejected_total

      # A targeted attack is a handful of messages, far under the levels above.
      - alert: RoamwallFirstFinding
        expr: increase(roamwall:findings:total[10m]) > 0 unless increase(roamwall:findings:total[1h] offset 9m) > 0
        labels: { severity: minor }
        annotations:
          summary: '{{ $labels.countermeasure }} has a finding on {{ $labels.instance }} after a quiet hour'
          action: Open the message in the console, and judge whether it is an attack or a fault of the policy.

      - alert: RoamwallExecFailed
        expr: increase(roamwall_messages_failed_total[3m]) > 0
        labels: { severity: major }
        annotations:
          summary: '{{ $labels.countermeasure }} could not judge a message on {{ $labels.instance }}'
          action: Read the cause in the log of the engine. The error action of the policy applies to such messages.

      - alert: RoamwallScreeningDisabled
        expr: roamwall_screening_enabled == 0
        labels: { severity: major }
        annotations:
          summary: '{{ $labels.instance }} relays without screening'
          action: Enable screening on the Engines page. The audit log says who disabled it.

  - name: roamwall-tls
    rules:
      - alert: RoamwallCertificateExpiring
        expr: (roamwall_certificate_expiry_timestamp_seconds - time()) / 86400 <= 30 > 7
        labels: { severity: minor }
        annotations:
          summary: 'The {{ $labels.holder }} certificate {{ $labels.name }} on {{ $labels.instance }} expires within 30 days'
          action: &renew Replace its file, which needs no restart, or tell whoever runs the peer.

      - alert: RoamwallCertificateExpiring
        expr: (roamwall_certificate_expiry_timestamp_seconds - time()) / 86400 <= 7 > 1
        labels: { severity: major }
        annotations:
          summary: 'The {{ $labels.holder }} certificate {{ $labels.name }} on {{ $labels.instance }} expires within a week'
          action: *renew

      - alert: RoamwallCertificateExpiring
        expr: (roamwall_certificate_expiry_timestamp_seconds - time()) / 86400 <= 1
        labels: { severity: critical }
        annotations:
          summary: 'The {{ $labels.holder }} certificate {{ $labels.name }} on {{ $labels.instance }} is in its last day or past it'
          action: *renew

      - alert: RoamwallTlsFileRefused
        expr: roamwall_tls_files_refused == 1
        for: 1m
        labels: { severity: major }
        annotations:
          summary: '{{ $labels.instance }} cannot use a TLS file, and keeps the last good one'
          action: Mend the file that its log names, before the engine is restarted.

  - name: roamwall-store
    rules:
      - alert: RoamwallStoreFailing
        expr: roamwall_store_reachable == 0 or increase(roamwall_store_errors_total[3m]) > 0
        labels: { severity: critical }
        annotations:
          summary: The state store of {{ $labels.instance }} fails
          action: Read the cause on the Engines page. Error_Action_for_USBR_Failure applies meanwhile.

      - alert: RoamwallStoreNearlyFull
        expr: roamwall_store_subscribers / roamwall_store_capacity_subscribers > 0.9
        for: 5m
        labels: { severity: minor }
        annotations:
          summary: The state store of {{ $labels.instance }} is {{ $value | humanizePercentage }} full
          action: Raise --max-subscribers, or shorten the TTLs.

      - alert: RoamwallStoreEvicting
        expr: sum without (kind) (increase(roamwall_store_evictions_total[10m])) > 0
        labels: { severity: major }
        annotations:
          summary: The state store of {{ $labels.instance }} is full, and forgets what is nearest to expiry
          action: Raise --max-subscribers or --max-reset-marks. A roamer who is forgotten can be flagged wrongly.

      - alert: RoamwallStoreUnsaved
        expr: roamwall_store_unsaved == 1
        for: 1m
        labels: { severity: major }
        annotations:
          summary: '{{ $labels.instance }} cannot save its subscriber state'
          action: Free the disk of its data folder, or mend the error in its log. Do not restart it meanwhile.

      - alert: RoamwallStoreDamaged
        expr: roamwall_store_damaged == 1
        labels: { severity: major }
        annotations:
          summary: '{{ $labels.instance }} found its saved subscriber state damaged'
          action: Read in its log what was lost, and check the disk. A roamer who is forgotten can be flagged wrongly.
