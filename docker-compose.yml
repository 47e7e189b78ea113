# Put ORBGRAND_TOKEN, POSTGRES_PASSWORD and REDIS_PASSWORD in .env (each from `openssl rand -hex 24`), then:
#   docker compose up --build --scale worker=4
name: orbgrand

x-services: &services
  DATABASE_URL: postgresql://orbgrand:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@postgres:5432/orbgrand
  REDIS_URL: redis://:${REDIS_PASSWORD:?Set REDIS_PASSWORD in .env}@redis:6379

x-orbgrand: &orbgrand
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 25s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    command: [postgres, -c, max_connections=300, -c, work_mem=32MB, -c, jit=off]
    shm_size: 256mb
    environment:
      POSTGRES_USER: orbgrand
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes: ["postgres:/var/lib/postgresql"]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, orbgrand]
      interval: 5s
      retries: 20

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --requirepass, "${REDIS_PASSWORD:?Set REDIS_PASSWORD in .env}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?Set REDIS_PASSWORD in .env}
    volumes: ["redis:/data"]
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s
      retries: 20

  web:
    <<: *orbgrand
    command: [start, --no-worker]
    environment:
      <<: *services
      ORBGRAND_HOST: 0.0.0.0
      ORBGRAND_TOKEN: ${ORBGRAND_TOKEN:?Set ORBGRAND_TOKEN in .env}
      ORBGRAND_ALLOWED_HOSTS: ${ORBGRAND_ALLOWED_HOSTS:-}
    ports: ["${ORBGRAND_PUBLISH:-127.0.0.1:3000}:3000"]
    healthcheck:
      test:
        - CMD
        - node
        - -e
        - "fetch('http://127.0.0.1:' + (process.env.PORT ?? 3000) + '/api/health').then((r) => process.exit(r.ok ? 0 : 1))"
      interval: 10s
      timeout: 10s
      start_period: 60s

  worker:
    <<: *orbgrand
    command: [worker]
    environment:
      <<: *services
      # Each worker sees the whole machine, so several on one must be told their share.
      ORBGRAND_CORES: ${ORBGRAND_CORES:-2}
    healthcheck:
      test: [CMD, node, cli/orbgrand.js, doctor]
      interval: 60s
      timeout: 45s
      start_period: 60s

volumes:
  postgres:
  redis:
