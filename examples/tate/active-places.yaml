# The places where artists were active, as in places.yaml.
model: place
input: {files: data/artists.jsonl, records: /activePlaces/*}
id: {template: "{name} ({placeType})"}
repeatedIds: merge
fields:
  - {name: name, type: placeType}
