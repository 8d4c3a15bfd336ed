# The command line in Japanese. The English stands beside each command, in engine/takadai/cli/.

# By command, and by command and option. A command's first line also stands in the list of commands.
help:
  takadai: |-
    津波避難ビルが基準に適合するかを、条項ごとに確かめます。
    技術者による審査を支援するものであり、審査に代わるものではありません。
  check: |-
    建物を条項ごとに判定します。
    RECORD は建物の記録です。終了コードは、適合が 0、不適合が 1、判定保留が 3、入力の誤りが 2 です。
  check --claims: 計算書の数値。記入済みの記入表か、「項目」と「値」の列がある CSV またはブック。
  check --output: 書き出す文書（.html、.pdf、.xlsx、.json、.txt）。複数指定できます。
  check --document: .html と .pdf の内容。report は報告書、full は全計算過程付き、summary は1枚の審査結果、queries は指摘事項書です。
  claims: |-
    計算書の数値の記入表を作ります。
    設計者が記入したものを、check の --claims に指定します。
  claims --output: 書き出すブック（.xlsx）。
  explain: |-
    計算値や条項の判定の根拠を表示します。
    KEY は、計算値のキー、条項の ID、検定の名前または行、判断事項の ID、記録の項目のいずれかです。
  explain --levels: たどる段数。省略すると最後までたどります。
  limit: |-
    建物が耐えられる最大の浸水深を求めます。
    計算できる耐力の検定をすべて満たす深さの上限で、1 cm 未満は切り捨てます。
  limit --output: 図入りの文書（.html、.pdf）、図のみ（.svg）、.json または .txt を書き出します。
  compare: |-
    再提出で変わった点を表示します。
    OLD と NEW は、建物の記録、または JSON で保存した結果です。
  compare --all: 変わった計算値をすべて表示します。
  verify: |-
    保存した結果を再計算して確かめます。
    結果が書き換えられているか、その後に規則が変わっていれば、終了コードは 1 です。規則集と日付は結果に記録されたものを使います。--rules や --as-of を付けると、別の条件でも成り立つかを確かめます。
  new: 建物の記録をブック（.xlsx）、YAML または JSON で新しく作り、概算の数値を示します。
  new --purpose: 審査の目的。これにより記入する項目が決まります。複数指定できます。
  new --plan: 平面の寸法（m）。X方向の長さ、Y方向の長さの順に、60x10 のように書きます。
  new --storeys: 地上の階数。
  new --storey-height: 階高（m）。
  new --set: 記録の項目に値を入れます。複数指定できます。
  convert: 建物の記録を、値を失わずにブック（.xlsx）、YAML、JSON の間で変換します。
  import: |-
    ST-Bridge やボーリング柱状図の XML から、建物の記録を作ります。
    ファイルの種類は内容から判別します。
  import --output: 書き出す記録（.xlsx、.yaml、.json）。
  import --ground: モデルの座標での地盤面の高さ（m）。省略すると推定します。
  import --into: 読み取った内容を加える、既存の記録。
  screen: |-
    建物の一覧から、先に調べる建物と、確かめる事項を示します。
    LIST は CSV、TSV、ブック、Parquet、GeoJSON、または PLATEAU の都市モデルです。見込みのある建物も、適合が確かめられたわけではありません。
  screen --output: 書き出すファイル（.csv、.xlsx、.parquet、.geojson、概要の .html）。複数指定できます。
  screen --limit: 建物ごとに、耐えられる最大の浸水深も求めます。
  screen --column: 見出しまたは列記号で示した列の内容を指定します。= の後を空にすると、その列を使いません。
  screen --set: すべての行で、その列をこの値にします。複数指定できます。
  screen --join: 一致する行に値を加える、2つ目のファイル。
  screen --on: --join で行を突き合わせる列。
  screen --sheet: 読み取るシート。
  screen --city: 一覧の空欄を補う PLATEAU の都市モデル（フォルダー、zip、GML）。複数指定できます。
  screen --hazard: 空欄の浸水深を補う津波浸水想定（GeoJSON、または zip のシェープファイル）。複数指定できます。
  screen --hazard-field: 浸水想定のファイルで、浸水深を表す属性の名前。
  screen --crs: X、Y 座標の平面直角座標系。1 から 19 の系番号か、EPSG:コード。
  screen --survey: 確かめたい事項の調査票（.xlsx）を書き出します。記入後は --join に指定します。
  serve: ブラウザーで審査画面を開きます。このパソコンからだけ使えます。
  serve --port: ポート番号。省略すると 8318 か、その次の空いている番号です。0 は任意の番号です。
  serve --no-browser: ブラウザーを開かず、アドレスだけを表示します。
  rules: 規則集の閲覧、複写、試験、比較をします。
  rules book: 式、出典、適用期間、例を載せた規則書を、1つの HTML にします。
  rules book --output: 書き出すファイル（.html、.pdf）。省略すると画面に出力します。
  rules copy: |-
    規則集を DIR に書き出します。
    改正したものは --rules-dir DIR を付けて使います。
  rules copy --force: 編集済みのファイルも上書きします。
  rules diff: |-
    規則の新旧対照表を、変更が及ぶ条項とともに示します。
    OLD と NEW は、規則集を収めたフォルダー、1つの規則集のフォルダー、日付、bundled（同梱の規則）のいずれかです。
  rules diff --output: .html、.pdf、.json または .txt にも書き出します。複数指定できます。
  rules impact: |-
    改正で判定が変わる建物と条項を、前後の検定比とともに示します。
    OLD と NEW は rules diff と同じです。RECORDS は記録のファイルまたはフォルダーです。読めない記録は一覧に示し、残りの処理を続けます。
  rules impact --output: .html、.pdf、.json または .txt にも書き出します。複数指定できます。
  rules lint: |-
    規則の誤りと警告をすべて示します。
    誤りがあれば終了コードは 1 です。PATHS は規則ファイル、規則集、またはそれを収めたフォルダーで、警告はこれらについてだけ示します。
  rules lint --strict: 警告があるときも、終了コードを 1 にします。
  rules list: 規則集とその条項の一覧を示します。
  rules show: |-
    1つの規則を、出典、ファイル、参照先、参照元とともに示します。
    ID は条項の ID、または計算値、検定、判断事項、記録の項目、規則集の名前です。--as-of がなければ、すべての版を示します。
  rules test: |-
    規則ファイルに書かれた例を実行します。
    合わない例があれば終了コードは 1 です。PATHS は規則ファイル、規則集、またはそれを収めたフォルダーで、その中の例だけを実行します。--mutate ではその中の式だけを変え、同じ規則集の例をすべて実行します。
  rules test --mutate: 定数、比較、演算子を1つずつ変えて、どの例でも検出できない変更を示します。
  rules test --min-score: --mutate と同じで、検出できた変更の割合がこの値を下回れば、終了コードを 1 にします。

# For any command that does not word them above.
options:
  --help: この説明を表示して終了します。
  --version: バージョンを表示して終了します。
  --lang: 出力の言語。省略するとパソコンの言語設定に従います。
  --format: 画面に出力する形式。
  --keys: 記録やコマンドに書くキーと、名称のどちらで表示するかを選びます。指定がなければ、画面には名称、パイプやファイルにはキーを出します。
  --rules: この規則集だけを使います。複数指定できます。
  --rules-dir: 規則集を収めたフォルダー。同梱の規則集に加わり、同じ名前のものは置き換えます。
  --as-of: いつの時点の規則を使うか（例：2024-04-01）。省略すると今日です。
  --set: 試算のため、今回だけ1つの項目の値を変えます。複数指定できます。
  --templates: 同梱のものに代えて使う、様式・文言・図のフォルダー。
  --force: 同じ名前のファイルがあれば置き換えます。

# click's own phrases, by their English. Its versions word some of them differently.
click:
  "Usage:": "使い方:"
  Options: オプション
  Commands: コマンド
  Positional arguments: 引数
  required: 必須
  "default: {default}": "省略時: {default}"
  Aborted!: 中止しました。
  "Error: {message}": "エラー: {message}"
  "Try '{command} {option}' for help.": "詳しい使い方は {command} {option} で表示できます。"
  Missing command.: コマンドを指定してください。
  Missing argument: 次の引数が必要です：
  Missing option: 次のオプションが必要です：
  Missing parameter: 次の指定が必要です：
  "Choose from:\n\t{choices}": "次から選びます。\n\t{choices}"
  "No such command {name!r}.": "{name!r} というコマンドはありません。"
  "No such option {name!r}.": "{name!r} というオプションはありません。"
  "No such option: {name}": "{name} というオプションはありません。"
  "Did you mean {possibility}?": "{possibility} ではありませんか。"
  "(Did you mean one of: {possibilities}?)": "{possibilities} のいずれかではありませんか。"
  "(Possible options: {possibilities})": "{possibilities} のいずれかではありませんか。"
  "Got unexpected extra argument ({args})": "余分な引数があります（{args}）。空白を含む名前は引用符で囲みます。"
  "Got unexpected extra arguments ({args})": "余分な引数があります（{args}）。空白を含む名前は引用符で囲みます。"
  "Option {name!r} requires an argument.": "{name!r} には値が必要です。"
  "Option {name!r} does not take a value.": "{name!r} に値は付けられません。"
  "Invalid value: {message}": "値が正しくありません。{message}"
  "Invalid value for {param_hint}: {message}": "{param_hint} の値が正しくありません。{message}"
  "{value!r} is not {choice}.": "{value!r} は使えません。使えるのは {choice} です。"
  "{value!r} is not one of {choices}.": "{value!r} は使えません。使えるのは {choices} です。"
  "{value!r} is not a valid {number_type}.": "{value!r} は、ここに書ける数値ではありません。"
  "{value} is not in the range {range}.": "{value} は範囲（{range}）の外です。"
