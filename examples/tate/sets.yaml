# Sketchbooks, portfolios and series. Each of their works repeats them.
model: set
input: {files: data/artworks.jsonl}
id: /catalogueGroup/id
repeatedIds: merge
filter: [{column: /catalogueGroup/id, empty: false}]
fields:
  - name: /catalogueGroup/shortTitle
    type: /catalogueGroup/groupType
