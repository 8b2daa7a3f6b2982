# METADATA
# description: What a lubricant is, read from free text in English, German, French or Italian.
package lib.lubricant

# METADATA
# description: |
#   The worst that the text names: "molybdenum", "ep", "synthetic", "grease", "dry" or
#   "oil". Undefined for a text that says none of these, such as a trade name.
kind := "molybdenum" if {
	regex.match(_molybdenum, _affirmed)
} else := "ep" if {
	regex.match(_ep, _affirmed)
} else := "synthetic" if {
	regex.match(_synthetic, _affirmed)
} else := "grease" if {
	regex.match(_grease, _affirmed)
} else := "dry" if {
	_unoiled
} else := "oil" if {
	regex.match(_oil, _affirmed)
	_says_no_more
}

_molybdenum := `mos ?2|mo s ?2|mos ii|moli[bk]d|\bmol+[yi]b?de|\bmos\b|\bmolly|\bmoly|molyk|molyc`

_ep := `\bep\b|\bep ?\d|extreme press(ure|ion)|hochdruck|hypoid|\bclp|\bgl ?[45]\b|gear ?(box )?oil|getriebe ?oe?l`

_synthetic := `synth|sintetic|\bpa[og]\b|polyglycol|polyalpha|sili[ck]on|\bester`

_grease := `grease|fett\b|graisse|grasso|paste|\bpate\b|\bpasta\b|anti ?seize|\bnlgi`

_oil := `\boil(ed)?\b|oe?l\b|\bgeoe?lt\b|\bhuilee?\b|\bolio\b|\boliato\b`

# Plain oil passes, so every word beside it must be one that leaves it plain. "Shell Omala oil" says too little.
_plain := concat("", [
	`\b(oil(ed)?|(mineral|maschinen|leicht|spindel)?oe?l|(ein)?geoe?lt|huilee?|olio|oliato|mineral(e|isch|isches)?|`,
	`thin(ly)?|light(ly)?|plain|clean|straight|pure|machine|spindle|lubricating|assembly|mounting|film|coat(ing)?|`,
	`due?nn(es|flue?ssig(es)?)?|leicht(es)?|unlegiert(es)?|fine|fluide|legere|leggero|`,
	`(iso ?)?(vg ?)?\d{1,2}|iso|vg|sae|ml|l|a|of|with|and|only|mit|und|de|di|nur)\b`,
])

_says_no_more if not regex.match(`[a-z0-9]`, regex.replace(_affirmed, _plain, ""))

_unoiled if regex.match(`\b(dry|trocken|sec|secco|degreased|entfettet|unlubricated|ungeoe?lt)\b`, _written)

_unoiled if regex.match(`^ *(none|no|keine?s?) *$`, _written)

_unoiled if {
	regex.match(concat("|", [_oil, `lubric|schmier|oe?lfrei`]), _written)
	not regex.match(`[a-z]`, _affirmed)
}

_written := regex.replace(
	strings.replace_n(
		{"₂": "2", "²": "2", "ä": "a", "ö": "o", "ü": "u", "é": "e", "è": "e", "ê": "e", "â": "a", "e.p.": "ep"},
		lower(input.facts.lubricant),
	),
	`[-‐–_\s\x{a0}]+`, " ",
)

# What the text denies is struck out: "no EP additives", "ohne MoS2 und EP", "MoS2-free".
# A denial reaches only the additives that directly follow or precede it.
_affirmed := regex.replace(_written, _denial, " ") if not _free_of_after_additive

# In "MoS2 free of EP" the word "free" belongs to what follows.
_affirmed := regex.replace(_written, `\b(free (of|from)|frei von) [a-z0-9]+`, " ") if _free_of_after_additive

_denial := concat("", [
	`\b(no|not|non|without|free (of|from)|w/o|ohne|kein[a-z]*|frei von|sans|senza) (any )?`,
	_deniable, `( ?(or|nor|oder|noch|und|and|ou|ni|o|/) ?`, _deniable, `)*`,
	`|\b(`, _deniable, ` ?(and|und|/) ?)*`, _deniable, ` ?(free\b|frei[a-z]*)( (of|from|von) `, _deniable, `)?`,
])

_free_of_after_additive if regex.match(`(mos ?2|moly[a-z]*|ep|grease|paste) (free (of|from)|frei von)`, _written)

_deniable := concat("", [
	`((additifs? |additivi )?(mos ?2|moly(b?denum( di ?sul(ph|f)ide)?|bdan(di)?(sulfid)?|bdene)?|ep|extreme pressure|`,
	`synthetics?|silicone|grease|fett|graisse|oil|oe?l|lubricant|lubrication|schmier[a-z]+|additives?|zusa[a-z]+)`,
	`( ?(additives?|zusa[a-z]+))?)`,
])
