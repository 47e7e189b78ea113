FROM node:20-bookworm-slim

RUN apt-get update \
  && apt-get install -y --no-install-recommends verilator g++ make nextpnr-ice40 openssl \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o node -g node /app /data

USER node
WORKDIR /app
ENV ORBGRAND_DATA_DIR=/data

COPY --chown=node:node package.json package-lock.json .npmrc ./
RUN npm ci --no-audit --no-fund && npm cache clean --force
COPY --chown=node:node . .
RUN npm run build

EXPOSE 3000
ENTRYPOINT ["node", "cli/orbgrand.js"]
CMD ["start"]
