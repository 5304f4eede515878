FROM python:3.11-slim-bookworm

# The Graphviz in pygraphviz's wheel links to these, and measures text in a font.
RUN apt-get update \
    && apt-get install -y --no-install-recommends \
        fonts-dejavu-core libexpat1 libglib2.0-0 libx11-6 libxext6 libxrender1 \
    && rm -rf /var/lib/apt/lists/*

COPY . /src
RUN pip install --no-cache-dir --constraint /src/constraints.txt /src \
    && useradd --uid 10001 --create-home prozvonka \
    && install -d -o prozvonka -m 700 /data

USER 10001
WORKDIR /data
ENV PROZVONKA_DATA_DIR=/data
VOLUME /data
EXPOSE 8000 8001
HEALTHCHECK --interval=30s --timeout=15s --start-period=60s CMD ["prozvonka", "health"]
CMD ["prozvonka", "serve", "--host", "0.0.0.0"]
