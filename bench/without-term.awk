# Takes one term of the model out of a rates.tsv. Usage: awk -v term=NAME -f without-term.awk rates.tsv
BEGIN { FS = OFS = "\t" }
function set(name, value) { $column[name] = value }
NR == 1 { for (i = 1; i <= NF; i++) column[$i] = i }
NR == 2 { vertical = $column["transfer"] == 0 }
NR == 2 && term == "trust" { set("data_weight", 4) }
NR == 2 && (term == "trust" || term == "strays") { set("data_shape", 1000) }
NR == 2 && (term == "misplacement" ? vertical : term == "transfers" && !vertical) { set("misplacement", 0) }
NR > 1 && term == "transfers" { set("transfer", 0) }
NR == 2 && term == "rate-categories" { set("rate_categories", "1e-300 1 1e-300 1e-300") }
NR == 2 && term == "balance" { set("speciation_clock", 10); set("duplication_clock", 10) }
NR > 2 && term == "dates" { set("age", "NA") }
NR > 2 && term == "origins" { set("origin", NR == 3) }
{ print }
