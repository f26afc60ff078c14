model: object
input: {files: data/artworks.jsonl}
id: acno
dateStyle: catalogue
unreadableDates: keep
fields:
  - name: title
    type: classification
    subject: /subjects/children/*/children/*/children/*/name
    production_timespan: {column: dateText, missing: [date not known]}
    acquisition_timespan: acquisitionYear
    member_of: /catalogueGroup/id
    web_page: url
  - {name: foreignTitle, name_type: {value: title in another language}}
  - {identifier: acno, identifier_type: {value: accession number}}
  - {identifier: finberg, identifier_type: {value: Finberg number}}
  - {statement: medium, statement_type: {value: material statement}}
  - {statement: dimensions, statement_type: {value: dimensions statement}}
  - {statement: creditLine, statement_type: {value: credit line}}
  - {production_statement: all_artists, production_statement/type: {value: artist statement}}
  - each: thumbnailUrl
    fields: [{image: ., image_type: {value: thumbnail}, digital_resource: ../acno}]

  # The first line of "support: 610 x 508 mm" is height, width and depth. The columns `width` and `height` are not used:
  # `width` has the first figure, which is the height, and in some rows they have slipped.
  - each: dimensions
    filter: [{column: ., matches: '^[^:\n]*:? ?\d+ x \d+( x \d+)? ?mm'}]
    fields:
      - dimension: {column: ., match: '(\d+) x '}
        dimension/type: {value: height}
        dimension/unit: {value: mm}
        dimension/name: &measured {column: ., match: '^([^:\n]+):|$'}
      - dimension: {column: ., match: ' x (\d+)'}
        dimension/type: {value: width}
        dimension/unit: {value: mm}
        dimension/name: *measured
  - each: dimensions
    filter: [{column: ., matches: '^[^:\n]*:? ?\d+ x \d+ x \d+ ?mm'}]
    fields:
      - dimension: {column: ., match: ' x \d+ x (\d+)'}
        dimension/type: {value: depth}
        dimension/unit: {value: mm}
        dimension/name: *measured

  # Makers. The ids are those of groups.yaml.
  - each: contributors
    filter: [&made {column: role, is: [artist, with]}, &group {column: id, is: &groups
      [56, 57, 58, 59, 60, 61, 668, 718, 795, 1138, 1163, 1338, 1535, 1783, 2202, 2259, 2330, 2345, 2548, 2599, 2638, 2735,
      2743, 2744, 3092, 4561, 4599, 5221, 5493, 5888, 7639, 7965, 9260, 9403, 9596, 10957, 12951, 12965, 15133, 15135, 15539,
      16241, 16782, 17138]}]
    fields: [{maker: id, maker/kind: {value: group}, maker/label: fc}]
  - each: contributors
    filter: [*made, &person {column: id, isNot: *groups}]
    fields: [{maker: id, maker/kind: {value: person}, maker/label: fc}]

  # Those whose work it follows.
  - each: contributors
    filter: [&followed {column: role, is: [after, imitator of, pupil of]}, *group]
    fields: [{influenced_by: id, influenced_by/kind: {value: group}}]
  - each: contributors
    filter: [*followed, *person]
    fields: [{influenced_by: id, influenced_by/kind: {value: person}}]

  # Opinions. Any further role is an error here, until it has been given its place.
  - each: contributors
    filter: [&other {column: role, isNot: [artist, with, after, imitator of, pupil of]}, *group]
    fields:
      - attributed_to: id
        attributed_to/kind: {value: group}
        attribution_type: &opinion {column: role, lookup: {attributed to: attributed to, associated with: associated with}}
  - each: contributors
    filter: [*other, *person]
    fields: [{attributed_to: id, attributed_to/kind: {value: person}, attribution_type: *opinion}]
