format: 1
model: period
base: https://example.org/
id: Id
fields:
  - name: Name
  - type: {column: Type, split: ";", vocabulary: types.ttl}
