# One machine with the console and two engines. docs/deployment.md lists the variables, which go in .env.
name: roamwall

x-roamwall: &roamwall
  build: .
  init: true
  restart: unless-stopped
  # Roamwall gives up by itself after 30 s.
  stop_grace_period: 35s
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  logging: &logging
    driver: local

x-checks: &checks
  interval: 5s
  timeout: 5s
  retries: 3
  start_period: 60s

x-engine: &engine
  <<: *roamwall
  # It waits for neither to be healthy, since it relays without them.
  depends_on: [console, redis]
  networks: [link, state]
  healthcheck:
    <<: *checks
    test: [CMD, node, -e, "fetch('http://127.0.0.1:9090/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"]

x-engine-environment: &engine-environment
  ROAMWALL_CONSOLE: http://console:3000
  ROAMWALL_ENGINE_TOKEN: &token ${ROAMWALL_ENGINE_TOKEN:?set it in .env to a long random secret}
  ROAMWALL_REDIS: redis://redis:6379
  ROAMWALL_REDIS_PASSWORD: &redis-password ${ROAMWALL_REDIS_PASSWORD:?set it in .env to a long random secret}
  ROAMWALL_LISTEN: tcp://0.0.0.0:3868
  ROAMWALL_HTTP: 0.0.0.0:9090
  ROAMWALL_SITE: ${ROAMWALL_SITE:-}

services:
  postgres:
    image: postgres:17-bookworm
    restart: unless-stopped
    stop_grace_period: 60s
    shm_size: 256m
    logging: *logging
    environment:
      POSTGRES_USER: roamwall
      POSTGRES_DB: roamwall
      POSTGRES_PASSWORD: &database-password ${POSTGRES_PASSWORD:?set it in .env to a long random secret}
    networks: [database]
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck:
      <<: *checks
      # Over TCP, which the image opens only when it has made the database.
      test: [CMD, pg_isready, --dbname, 'postgresql://roamwall@127.0.0.1:5432/roamwall']

  redis:
    image: redis:7.2-bookworm
    restart: unless-stopped
    logging: *logging
    # docs/redis.md gives the reasons for these settings.
    command:
      - redis-server
      - --requirepass
      - *redis-password
      - --appendonly
      - 'yes'
      - --save
      - ''
      - --maxmemory
      - ${REDIS_MAXMEMORY:-2gb}
      - --maxmemory-policy
      - volatile-ttl
    environment:
      REDISCLI_AUTH: *redis-password
    networks: [state]
    volumes: ['redis:/data']
    healthcheck:
      <<: *checks
      test: [CMD-SHELL, 'redis-cli -u redis://127.0.0.1:6379 ping | grep -qx PONG']

  console:
    <<: *roamwall
    command: [console]
    environment:
      DATABASE_URL: postgresql://roamwall@postgres:5432/roamwall
      # Apart from the URL, where some characters would need escaping.
      PGPASSWORD: *database-password
      ROAMWALL_ADMIN_PASSWORD: ${ROAMWALL_ADMIN_PASSWORD:?set it in .env to the password that admin gets on the first start}
      ROAMWALL_ADMIN_API_KEY: ${ROAMWALL_ADMIN_API_KEY:-}
      ROAMWALL_ENGINE_TOKEN: *token
      ROAMWALL_HTTP: 0.0.0.0:3000
      ROAMWALL_TRUSTED_PROXY: ${ROAMWALL_TRUSTED_PROXY:-}
    depends_on:
      postgres: { condition: service_healthy }
    networks: [link, database]
    # Plain HTTP, so for this machine alone.
    ports: ['127.0.0.1:${CONSOLE_PORT:-3000}:3000']
    volumes: ['console:/var/lib/roamwall']
    healthcheck:
      <<: *checks
      test: [CMD, node, -e, "fetch('http://127.0.0.1:3000/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"]

  engine-1:
    <<: *engine
    command: [engine, --name, engine-1]
    environment:
      <<: *engine-environment
      ROAMWALL_ORIGIN_HOST: ${ENGINE_1_ORIGIN_HOST:?set it in .env to the Diameter identity of the first engine}
    ports: ['${DIAMETER_ADDRESS:-127.0.0.1}:3868:3868', '127.0.0.1:9091:9090']
    volumes: ['engine-1:/var/lib/roamwall']

  engine-2:
    <<: *engine
    command: [engine, --name, engine-2]
    environment:
      <<: *engine-environment
      ROAMWALL_ORIGIN_HOST: ${ENGINE_2_ORIGIN_HOST:?set it in .env to the Diameter identity of the second engine}
    ports: ['${DIAMETER_ADDRESS:-127.0.0.1}:3869:3868', '127.0.0.1:9092:9090']
    volumes: ['engine-2:/var/lib/roamwall']

# The engines stand at the border, and have no way to the database.
networks:
  link:
  database: { internal: true }
  state: { internal: true }

volumes:
  postgres:
  redis:
  console:
  engine-1:
  engine-2:
