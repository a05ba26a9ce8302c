# Draws, as SVG, how often contested matches are right in each range of supports.
# A row of the input is a set, a least support, the pairs that reach it, and their precision.

function x(support) { return 60 + 560 * (support - 0.3) / 0.7 }
function y(share) { return 370 - 350 * share }
function text(left, top, anchor, words, color) {
    printf "<text x='%d' y='%d' text-anchor='%s' fill='%s'>%s</text>\n", left, top, anchor, color ? color : "#333", words
}

{ n = ++rows[$1]; least[$1, n] = $2; pairs[$1, n] = $3; right[$1, n] = $3 * $4 }

END {
    count = split("fish yeasts orthobench jprime simphy", sets, " ")
    split("#0072b2 #e69f00 #d55e00 #009e73 #cc79a7", colors, " ")
    print "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 650 420' font-family='sans-serif' font-size='13'>"
    print "<rect width='650' height='420' fill='white'/>"
    for (tick = 0; tick <= 10; tick += 2) {
        printf "<path d='M60 %d H620' stroke='#ddd'/>\n", y(tick / 10)
        text(52, y(tick / 10) + 4, "end", tick * 10 "%")
        if (tick >= 4) text(x(tick / 10), 388, "middle", tick / 10)
    }
    text(340, 410, "middle", "Support")
    text(66, 14, "start", "Contested matches that are right")
    printf "<path d='M%d %d L%d %d' stroke='#333' stroke-dasharray='4'/>\n", x(0.3), y(0.3), x(1), y(1)
    for (s = 1; s <= count; s++) {
        set = sets[s]
        points = ""
        for (n = 1; n <= rows[set]; n++) {
            within = pairs[set, n] - pairs[set, n + 1]
            # A match below 0.5 is the likeliest of several, and so is rarely below 0.3.
            middle = n == 1 ? 0.4 : (least[set, n] + (n < rows[set] ? least[set, n + 1] : 1)) / 2
            if (within >= 30) points = points sprintf(" %d,%d", x(middle), y((right[set, n] - right[set, n + 1]) / within))
        }
        printf "<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>\n", points, colors[s]
        text(610, 250 + 18 * s, "end", set, colors[s])
    }
    print "</svg>"
}
