# Adds real roads to docker-compose.yml. docs/operator/deployment.md has the command.
services:
  data-service:
    environment:
      FAIRSHARE_ROADS_FILE: /roads/extract.osm.pbf
    volumes:
      - ${ROADS_FILE:?give the absolute path of an OpenStreetMap extract}:/roads/extract.osm.pbf:ro
