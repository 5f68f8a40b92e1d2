FROM python:3.11-slim-bookworm

COPY scripts/install-system-packages /usr/local/bin/
RUN install-system-packages && rm -rf /var/lib/apt/lists/*

COPY . /source
RUN pip install --no-cache-dir --constraint /source/constraints.txt '/source[s3]' \
    && rm -rf /source \
    && useradd --uid 10001 --create-home keelmark \
    && install -d -o keelmark -m 700 /data

USER 10001
WORKDIR /home/keelmark
ENV KEELMARK_DATA_DIR=/data PYTHONUNBUFFERED=1
VOLUME /data
EXPOSE 8000
CMD ["keelmark", "serve", "--host", "0.0.0.0"]
