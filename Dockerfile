# Untested: this file has not been built or run.
FROM node:20-bookworm AS build
WORKDIR /opt/gusset
COPY . .
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:20-bookworm-slim
RUN apt-get update && apt-get install -y --no-install-recommends gmsh && rm -rf /var/lib/apt/lists/*
COPY --from=build /opt/gusset /opt/gusset
RUN install -d -o node /data
USER node
VOLUME /data
# Any address but loopback needs GUSSET_TOKEN.
ENV GUSSET_HOST=0.0.0.0 GUSSET_DATA=/data GUSSET_LOG_LEVEL=info
EXPOSE 8750
ENTRYPOINT ["node", "/opt/gusset/bin/gusset.js"]
CMD ["serve"]
