format: 1
title: {ja: 記録の照合, en: Tests of the record}
summary:
  ja: 記録の中の関連する値どうしを照合し、食い違いや物理的にありえない値を疑義として示す。どの規則集で審査するときにも適用する。
  en: Holds what a record states twice against itself, and questions what makes no physical sense. It applies whichever packs run.
kind: formulas
order: 5
