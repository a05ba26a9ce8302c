# Takes one term of the model out of a rates.tsv. Usage: awk -v term=NAME -f without-term.awk rates.tsv
BEGIN { FS = OFS = "\t" }
NR == 2 && term == "clock" { $8 = $9 = 10 }
NR == 2 && term == "trust" { $10 = 4 }
NR == 2 && (term == "trust" || term == "strays") { $13 = 1000 }
NR > 1 && term == "transfers" { $3 = 0 }
NR > 2 && term == "origins" { $12 = NR == 3 }
# Trees are drawn with the square roots of these odds.
NR > 1 && term == "cheaper-losses" { $4 = $4 ^ 2 / ($4 ^ 2 + (1 - $4) ^ 2) }
{ print }
