- id: clampcheck
  name: clampcheck
  description: Check shaft clamping elements and couplings against their makers' limits
  language: golang
  entry: clampcheck check
  # A joint's facts may come from several files, so the whole folder is checked when any changes.
  args: [.]
  pass_filenames: false
  files: (?i)\.(xlsx|xlsm|xls|ods|csv|tsv|txt|json|ya?ml|step|stp|rego)$
