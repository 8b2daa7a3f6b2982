# METADATA
# description: What a lubricant is, read from free text in English, German, French or Italian.
package lib.lubricant

# METADATA
# description: |
#   "oil" where the text names plain oil and nothing else; otherwise the worst that it names: "molybdenum",
#   "ep", "synthetic", "grease" or "dry". Undefined for a text that says none of these, such as a trade name.
kind := "oil" if {
	regex.match(_oil, _affirmed)
	_only(_plain)
	not regex.match(`^ *(no|never|kein[a-z]*) (synth[a-z]*|sili[ck]one?) ?(oil|oe?l) *$`, _written)
} else := "molybdenum" if {
	regex.match(_molybdenum, _affirmed)
} else := "ep" if {
	_has_ep
} else := "synthetic" if {
	regex.match(_synthetic, _affirmed)
} else := "grease" if {
	regex.match(_grease, _affirmed)
} else := "dry" if {
	regex.match(_unoiled, _written)
	not regex.match(_oil, _affirmed)
	_only(concat("|", [_plain, _dry]))
}

_molybdenum := `mo ?s ?(2|ii\b)|moli[bk]d|\bmol+[yi]b?de|\bmos\b|\bmolly|\bmoly|moly[bck]`

_has_ep if regex.match(`\bep\b|\bep ?\d|extreme press(ure|ion)|estrem[ae] pression|hochdruck|hypoid`, _affirmed)

# A gear oil has EP additives unless the text says otherwise.
_has_ep if {
	regex.match(`\bclp|\bgl ?[45]\b|gear ?(box )?oil|getriebe ?oe?l|(huile|olio) [a-z' ]*[ei]ngr[ae]nag`, _affirmed)
	not regex.match(`\bep\b`, _written)
}

_synthetic := `synth|sintetic|\bpa[og]\b|polygly[ck]ol|polyalpha|sili[ck]on|\bester`

_grease := `\bgreas|fett(e|es)?\b|gefettet|\bgraiss|\bgrasso|ingrass|paste|\bpate\b|\bpasta\b|anti ?seize|\bnlgi`

_oil := concat("", [
	`\b(oil(ed|ing)?|(mineral|maschinen|leicht|spindel|schmier)?oe?l|(ein)?geoe?lt|`,
	`huile(e|es|s)?|oli(o|at[aeio]))\b`,
])

# Plain oil passes, so every word beside it must be one that leaves it plain. "Shell Omala oil" says too little,
# and a viscosity grade of ISO VG 70 or SAE 30 upwards is no thin oil.
_plain := concat("", [
	_oil, `|\b(mineral(e|isch|isches)?|thin(ly)?|light(ly|weight)?|slightly|plain|ordinary|straight|pure|low viscosity|`,
	`machine|spindle|lubricating|lube|assembly|mounting|film|coat(ing|ed)?|based?|clean(ed)?|degreased|`,
	`due?nn(es|flue?ssig(es)?)?|leicht(es)?|unlegiert(es)?|reines|gereinigt|entfettet|`,
	`fine?|fluide|legere(ment)?|degraissee?|legger(o|mente)|fluido|puro|sgrassat[ao]|`,
	`sae ?(5|10|20)w?|(iso ?)?(vg ?)?[1-6]?\d|iso|vg|ml|l|`,
	`a|of|with|and|then|only|use|mit|und|nur|de|d|et|avec|di|e|con|solo)\b`,
])

_dry := concat("", [
	`\b(dry|trocken|sec|secco|asciutto|degreased|entfettet|degraissee?|sgrassat[ao]|unlubricated|unoiled|ungeoe?lt|`,
	`ungeschmiert|none|no|keine?[rs]?|ohne|aucune?|sans|nessun[ao]?|fitted|mounted|assembled|montiert|monte|montage)\b`,
])

# The text says that it is dry, or speaks of oil only to deny it.
_unoiled := concat("", [
	`\b(dry|trocken|sec|secco|asciutto|degr[ae][ai]|entfettet|sgrassat|un(lubric|oiled|geoe?lt|geschmiert))|`,
	`^ *(none|no|keine?[rs]?|ohne|aucune?|sans|nessun[ao]?) *$|lubri[cf]|schmier|oe?lfrei|`, _oil,
])

_only(words) if not regex.match(`[\pL\pN]`, regex.replace(_affirmed, words, ""))

_written := strings.replace_n(_spellings, regex.replace(lower(input.facts.lubricant), `[-‐–_\s\x{a0}]+`, " "))

_spellings := {
	"₂": "2", "²": "2", "ä": "a", "ö": "o", "ü": "u", "é": "e", "è": "e", "ê": "e", "â": "a", "à": "a",
	"e.p.": "ep", "liqui moly": "a trade name",
	"free of": "without", "free from": "without", "frei von": "ohne", "w/o": "without",
}

# What the text denies is struck out: "no EP additives", "ohne MoS2 und EP", "MoS2-free".
# A denial reaches only the things that directly follow or precede it.
_affirmed := regex.replace(_written, _denial, " ")

_denial := concat("", [
	`\b(no|without|never|(do not|don't|never) use|ohne|kein[a-z]*|sans|pas d[e']|exempte? d[e']|`,
	`senza|priv[ao] di|esente da) ?(any )?`,
	_thing, `( (grease|paste|fett))?((, `, _thing, `)*,? (or|nor|oder|noch|ou|ni|o|ne) `, _thing,
	`| ?(and|und|et|e|/) ?`, _thing, `)*\b`,
	`|\b(not|non|nicht) `, _thing, `\b`,
	`|\b(`, _thing, ` ?(and|und|/) ?)*`, _thing,
	` ?(free|frei[a-z]*|not (allowed|permitted)|forbidden|prohibited|verboten|interdite?|vietat[ao])\b`,
])

_thing := concat("", [
	`((additifs? |additivi )?(mos ?2|([bd]i ?s[ou]l(f|ph)[a-z]+ d[ei] )?mol[yi][a-z]*?( ([bd]i ?)?sul(ph|f)ide)?|`,
	`ep|extreme press(ure|ion)|hochdruck|synth[a-z]+|sintetic[ao]|sili[ck]one?|graphite?|detergents?|acid|saure|harz|`,
	`grease|fett|graisse|grasso|oil(ed)?|(ge)?oe?lt?|huile|olio|dry|lubri[cf][a-z]+|schmier[a-z]+|`,
	`additi[fv][a-z]*|zusa[a-z]+)( ?(additi[fv][a-z]*|zusa[a-z]+))?)`,
])
