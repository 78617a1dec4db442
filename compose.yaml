# A service with two workers: GUSSET_TOKEN=... docker compose up --build
# Untested: this file has not been run.
services:
  gusset:
    build: .
    environment:
      GUSSET_TOKEN: ${GUSSET_TOKEN:?set it to a long random text}
      GUSSET_QUEUE: redis://redis:6379
    ports: ["127.0.0.1:8750:8750"]
    volumes: ["data:/data"]
    stop_grace_period: 40s
    depends_on: [redis]
  worker:
    build: .
    command: worker
    environment:
      GUSSET_QUEUE: redis://redis:6379
    deploy:
      replicas: 2
    depends_on: [redis]
  redis:
    image: redis:7
    command: redis-server --maxmemory-policy noeviction
volumes:
  data:
