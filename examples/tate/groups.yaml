model: group
input: {files: data/artists.jsonl}
id: id
repeatedIds: merge
filter:
  # Tate does not mark them: collectives, pairs, families, and names for unknown hands such as "British School".
  - column: id
    is:
      [56, 57, 58, 59, 60, 61, 668, 718, 795, 1138, 1163, 1338, 1535, 1783, 2202, 2259, 2330, 2345, 2548, 2599, 2638, 2735,
      2743, 2744, 3092, 4561, 4599, 5221, 5493, 5888, 7639, 7965, 9260, 9403, 9596, 10957, 12951, 12965, 15133, 15135, 15539,
      16241, 16782, 17138]
fields:
  - name: fc
    formation_timespan: {column: date, match: '^(?:established|founded) (.+)|$'}
  - {statement: date, statement_type: {value: display dates}}
