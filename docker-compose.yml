# Needs POSTGRES_PASSWORD and PROZVONKA_NAMES in a file named .env: see docs/running.md.
services:
  app:
    build: .
    init: true
    restart: unless-stopped
    depends_on:
      db:
        condition: service_healthy
    environment:
      PROZVONKA_DATABASE_URL: postgresql://prozvonka@db/prozvonka
      PGPASSWORD: ${POSTGRES_PASSWORD:?задайте пароль базы данных в файле .env}
      PROZVONKA_HTTPS: "true"
      PROZVONKA_NAMES: ${PROZVONKA_NAMES:?задайте в файле .env адрес, по которому планшеты находят сервер}
      PROZVONKA_WORKERS: ${PROZVONKA_WORKERS:-2}
      PROZVONKA_TIMEZONE: ${PROZVONKA_TIMEZONE:-Europe/Moscow}
    # The trust page links to these ports, so keep them the same outside and inside.
    ports:
      - "8000:8000"
      - "8001:8001"
    volumes:
      - data:/data
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

  db:
    image: postgres:15-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_USER: prozvonka
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?задайте пароль базы данных в файле .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP: while the image sets itself up, a passing server answers on the socket.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=prozvonka"]
      interval: 5s
      retries: 20

volumes:
  data:
  database:
