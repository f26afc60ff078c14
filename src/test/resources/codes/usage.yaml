defaults:
  t.csv: "id\n1\n"
cases:
  - {gives: error bad-base, run: "map --model period --base https://example.org t.csv"}
  - {gives: error missing-base, run: map --model period t.csv}
  - {gives: error unknown-category, run: generate sample --model period --category Colours}
  - {gives: error unknown-model, run: map --model peroid t.csv}
  - {gives: error wrong-usage, run: map t.csv, commandOnly: true}
  - {gives: error wrong-usage, run: generate docs --model period, commandOnly: true}
