format: 1
model: ../models/choir.yaml
base: https://example.org/
id: id
fields:
  - name: title
  - type: {column: kind, lookup: kinds.csv}
  - formation/date: founded
    formation/place: /venue/town
