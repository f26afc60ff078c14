# Historic England's list of periods (heritage-standards/fish, CC0).
# PERIOD_UID is no id, since 175 and 184 are each used twice. Years count historically: -800 is 800 BC.
format: 1
model: period
base: https://example.org/
id: SHORT_NAME
years: historical
fields:
  - label: NAME
    name: NAME
  - name: altLabel
  - identifier: PERIOD_UID
    identifier_type: {value: Historic England period number}
  - timespan/begin_of_the_begin: MIN_DATE
    timespan/end_of_the_end: MAX_DATE
