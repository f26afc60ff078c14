format: 1
model: group
base: https://example.org/
id: Key
fields:
  - name: {column: Heading, transform: natural-order}
  - formation_timespan: Founded
