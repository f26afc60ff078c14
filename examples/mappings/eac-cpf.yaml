# Corporate bodies among the authority records of the Archives nationales de France (CC BY 4.0): a folder of EAC-CPF files.
# The group model has no field for a predecessor, a successor or a mere associate, so those relations are left out.
format: 1
model: group
base: https://example.org/
id: control/recordId
filter:
  - {column: cpfDescription/identity/entityType, is: corporateBody}
fields:
  - identifier: control/recordId
  - each: cpfDescription/identity
    fields:
      - each: nameEntry[@localType='autorisée']
        fields:
          - label: part
            name: part
            name_language: {column: language(), transform: language}
      - each: nameEntry[not(@localType)]
        fields:
          - name: part
            name_type: {value: alternative name}
            name_timespan/begin_of_the_begin: useDates/dateRange/fromDate/@standardDate
            name_timespan/end_of_the_end: useDates/dateRange/toDate/@standardDate
  - each: cpfDescription/description
    fields:
      - formation_timespan: existDates/dateRange/fromDate/@standardDate
      - dissolution_timespan: existDates/dateRange/toDate/@standardDate
      - pursuit: functions/function/term
        pursuit_timespan/begin_of_the_begin: functions/function/dateRange/fromDate/@standardDate
        pursuit_timespan/end_of_the_end: functions/function/dateRange/toDate/@standardDate
      - statement: biogHist
        statement_type: {value: history}
        statement_language: {column: ../../control/languageDeclaration/language/@languageCode, transform: language}
  - each: cpfDescription/relations/cpfRelation[@cpfRelationType='hierarchical-parent']
    fields:
      - member_of: "@href"
        member_of/label: relationEntry
        membership/relation: {value: subordinate body}
        membership/timespan/begin_of_the_begin: dateRange/fromDate/@standardDate
        membership/timespan/end_of_the_end: dateRange/toDate/@standardDate
