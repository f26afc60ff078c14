# Places of birth and death. They have no ids, and the type tells the city of New York from the state.
model: place
input: {files: data/artists.jsonl, records: /*/place}
id: {template: "{name} ({placeType})"}
repeatedIds: merge
fields:
  - {name: name, type: placeType}
