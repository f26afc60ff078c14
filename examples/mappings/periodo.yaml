# PeriodO's period definitions (periodo/periodo-data, Unlicense).
# Records are the values of nested objects. Years are ISO years: -0615 is 616 BC. A bound is a year or a pair of years.
format: 1
model: period
base: https://example.org/
input:
  records: /periodCollections/*/definitions/*
id: id
fields:
  - label: label
  - name: /localizedLabels/*/*
  - timespan/begin_of_the_begin: /start/in/year
    timespan/end_of_the_end: /stop/in/year
  - timespan/begin_of_the_begin: /start/in/earliestYear
    timespan/end_of_the_begin: /start/in/latestYear
    timespan/begin_of_the_end: /stop/in/earliestYear
    timespan/end_of_the_end: /stop/in/latestYear
  - timespan/label: {template: "{/start/label} to {/stop/label}"}
  - digital_object: url
