defaults:
  run: import -o m.yaml p.csv
  with: --root E74
cases:
  - {gives: warning mended-path, p.csv: "Name,Path\nType,->P2>E55\n"}
  - {gives: error no-field-table, p.csv: "Name,Description\nType,The kind of group\n"}
  - {gives: error no-root, with: "", p.csv: "Name,Path\nType,->P2->E55\n"}
  - {gives: warning repeated-row, p.csv: "Id,Name,Path\nF.1,Type,->P2->E55\nF.1,Type,->P2->E55\n"}
  - {gives: warning several-roots, p.csv: "Name,Path,Root\nType,->P2->E55,E74\nHome,->P74->E53,E21\n"}
  - {gives: warning text-at-class, p.csv: "Name,Path,Type\nName,->P1->E41,String\n"}
  - {gives: warning unknown-type, p.csv: "Name,Path,Type\nType,->P2->E55,Dropdown\n"}
  - {gives: warning unnamed-collection, p.csv: "Name,Path,Type\nFounded,->P95i->E66->P4->E52,Collection\n"}
  - {gives: warning unreadable-row, p.csv: "Name,Path\nType,->P2->E55\nHome,->P74->->\n"}
