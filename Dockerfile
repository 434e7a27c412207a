ARG NODE_VERSION=20

FROM node:${NODE_VERSION}-bookworm AS build
WORKDIR /usr/src/roamwall
COPY . .
RUN npm pack --silent
RUN npm install --global --prefix /opt/roamwall ./roamwall-*.tgz

FROM node:${NODE_VERSION}-bookworm-slim
# For the console's export jobs.
RUN apt-get update \
  && apt-get install --yes --no-install-recommends openssh-client rsync \
  && rm -rf /var/lib/apt/lists/*
# A new volume takes its owner from this folder.
RUN install -d -o 1000 -g 1000 -m 700 /var/lib/roamwall
COPY --from=build /opt/roamwall /opt/roamwall
ENV PATH=/opt/roamwall/bin:$PATH
ENV ROAMWALL_DATA_DIR=/var/lib/roamwall
# The base image's user "node", by number, so that an orchestrator can tell that it is not root.
USER 1000:1000
VOLUME /var/lib/roamwall
ENTRYPOINT ["roamwall"]
CMD ["--help"]
