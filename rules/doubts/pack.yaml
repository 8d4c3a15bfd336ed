format: 1
title: {ja: 記録の照合, en: Tests of the record}
summary:
  ja: 記録の中で二重に述べられていることを突き合わせ、物理的にありえない値を問い直します。どの規則集で審査するときにも働きます。
  en: Holds what a record states twice against itself, and questions what makes no physical sense. It applies whichever packs run.
kind: formulas
order: 5
