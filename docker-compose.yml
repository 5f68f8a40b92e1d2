# Put KEELMARK_DB_PASSWORD and KEELMARK_PUBLIC_URL in .env first. See docs/operations.md.
name: keelmark

x-keelmark: &keelmark
  build: .
  init: true
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes: ["data:/data"]
  env_file: [.env]
  environment:
    DATABASE_URL: postgres://keelmark:${KEELMARK_DB_PASSWORD:?Set it in .env}@postgres/keelmark
    REDIS_URL: redis://redis/0
    KEELMARK_PUBLIC_URL: ${KEELMARK_PUBLIC_URL:?Set it in .env}
    KEELMARK_LOG_REQUESTS: "1"
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

x-check: &check
  interval: 60s
  timeout: 30s
  start_period: 60s

services:
  migrate:
    <<: *keelmark
    command: [keelmark, manage, migrate]
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}

  web:
    <<: *keelmark
    command: [keelmark, process, web, --host, 0.0.0.0, --port, "8000"]
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      <<: *check
      test:
        - CMD
        - python
        - -c
        - from urllib.request import urlopen; urlopen("http://127.0.0.1:8000/healthz?only=database")

  worker:
    <<: *keelmark
    command: [keelmark, process, worker]
    healthcheck:
      <<: *check
      test: [CMD, keelmark, health, worker]

  pdf-worker:
    <<: *keelmark
    command: [keelmark, process, pdf-worker]
    healthcheck:
      <<: *check
      test: [CMD, keelmark, health, pdf-worker]

  scheduler:
    <<: *keelmark
    command: [keelmark, process, scheduler]
    healthcheck:
      <<: *check
      # The worker's pulse is sent by the scheduler.
      test: [CMD, keelmark, health, broker, worker]

  postgres:
    image: postgres:17-bookworm
    user: postgres
    restart: unless-stopped
    volumes: ["postgres:/var/lib/postgresql/data"]
    environment:
      POSTGRES_USER: keelmark
      POSTGRES_PASSWORD: ${KEELMARK_DB_PASSWORD:?Set it in .env}
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, keelmark]
      interval: 5s
      retries: 12

  # It carries only the ids of jobs, which are rows in the database, so it keeps nothing.
  redis:
    image: redis:7.2-bookworm
    user: redis
    restart: unless-stopped
    command: [redis-server, --save, "", --appendonly, "no"]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  data:
  postgres:
