defaults:
  run: match --model person --decisions d.csv t.csv
  t.csv: "id,name\n1,A\n"
cases:
  - {gives: error bad-decision, d.csv: "left,right,decision\n1,2,match\n"}
