# Dublin Core records in an OAI-PMH response of Erasmus University's repository (from infrae/pyoai, BSD).
# The many values of `date` do not say what they are the date of, so they are left out.
# A creator has only a name, so namesakes become one person.
format: 1
model: digital-resource
base: https://example.org/
input: {records: //record}
id: header/identifier
filter:
  - {column: header/@status, isNot: deleted}
fields:
  - each: metadata/dc
    fields:
      - label: title[1]
      - name: title
      - identifier: identifier
      - type: type
      - creator: creator
        creator/label: creator
      - statement: description
        statement_type: {value: description}
      - statement: rights
        statement_type: {value: rights statement}
