# What test_engine_holds_no_law.py would take for law, and is not.

# Files and folders that only lay things out, serve them, or bound the size of a file.
lay_out: [cli, render, web, records/export, records/workbook, records/intake/limits.py]

# Plain words that the data uses, and that the language or a record's envelope owns too.
own_words: [bars, building, count, date, direction, doubts, finding, findings, format, holds, item, name,
            purposes, sample, screening, size, takadai, undecided, uses,
            end, member, members, model, node, nodes, other, section, sections, start]

# By file: a number or word, and what it is there.
excused:
  __init__.py: {new: a public function}
  amendment/examples.py: {0.5: half of the last printed digit}
  api/__init__.py: {new: a public function}
  api/checking.py: {form: an argument}
  api/rules/comparing.py: {form: an argument}
  api/rules/proving.py: {100: a full score, 10: one decimal place, new: a key of the JSON,
                         column: a key of the JSON}
  api/workbench/screening.py: {columns: a key of a request}
  api/workbench/work.py: {20000: the longest text of a form}
  audit/claims.py: {0.005: how near a claim must be to agree, 0.2: the coarsest rounding allowed}
  audit/limit.py: {100: the shortest axis of a plot, 3: the margin of that axis}
  audit/verification.py: {id: a key of the result}
  cli/screen.py: {listed: an argument, columns: an option}
  evaluation/constructs/frame_tables.py: {level: &key a key of a frame's table, width: *key, slope: *key}
  language/checking/collapse.py: {level: *key, width: *key, slope: *key, column: of a table}
  language/checking/functions.py: {3: an arity, 4: an arity, 0.5: the power of a square root}
  language/checking/names.py: {0.001: a millimetre}
  language/compiled/manifest.py: {100: a place in an order}
  language/parsing/parser.py: {3: a priority of the lexer}
  language/parsing/settings_files.py: {length: a dimension, type: a key of pydantic's errors}
  language/printed_numbers.py: {12: a number of digits}
  mechanics/statics.py: {3: &motion one of a joint's six motions, 4: *motion, 5: *motion}
  places/features.py: {type: a key of GeoJSON, id: a key of GeoJSON}
  places/sources.py: {id: a key of GeoJSON}
  places/tiles.py: {id: a key of places.yaml}
  records/notation/numbers.py: {3: the powers of ten between two prefixes of a unit}
  records/tables/columns.py: {2048: a number of rows}
  screening/cell_meaning.py: {years: a key of lists.yaml}
  screening/floors.py: {10: the base of kanji numerals, run: a group of a pattern}
  screening/headings.py: {columns: a key of lists.yaml}
  screening/layout.py: {26: the letters that name columns}
  screening/plan.py: {columns: a key of lists.yaml}
  screening/sources/workbook.py: {column: a key of openpyxl's cells}
  screening/tally.py: {10: a number of examples}
  text.py: {0.6: how alike a suggested word must be}
