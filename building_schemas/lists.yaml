# How lists of buildings are written, beyond spellings.yaml and each field's own `spelled`.
# Patterns are regular expressions. They see a cell in half-width characters and lower case.
# A heading or a cell counts only when all of it is matched by something here.
format: 1

# By field: its column's name, and then headings that mean it only in a list.
columns:
  listed.id: [id, "No.", "No", 共通ID]
  name: [name, 施設名称, 施設・場所名, 施設場所名, ビル名, 避難ビル名, 避難施設名, 津波避難ビル名, 津波避難施設名, 建築物名称,
         避難場所名, 避難場所名称, 避難所名, building name, 津波避難ビル, 津波避難施設]
  address: [address, 所在, 所在地住所, 所在地_連結表記, 施設所在地]
  structure: [structure, 構造形式, 主要構造, 主体構造, 建物構造, 構造・階数, 構造・規模, 構造及び階数]
  year: [year, 建築年月, 建築年月日, 建築年度, 竣工, 竣工年月, 竣工年月日, 竣工年度, 建設年月, 建設年度]
  foundation.type: [foundation, 基礎, 基礎種別, 基礎構造]
  site.depth: [depth, 最大浸水深, 想定最大浸水深, 想定津波浸水深, 浸水深さ, 津波浸水深さ, 想定浸水深さ, 津波浸水想定, 浸水想定, inundation depth]
  site.coast_distance: [coast_distance, 海岸距離, 海岸までの距離]
  site.river_distance: [river_distance, 河川距離, 河川までの距離]

headings:
  # What an export puts before each heading, as in USER_施設名.
  prefix: '^(?!flood|storm|river)(?:[a-z]{3,}[0-9]*|[a-km-z][0-9]{2,}|[0-9]+)[_.:](?=[^\x00-\x7f])'
  # Words above, before or after a heading that leave its meaning as it is.
  harmless: '(?:建物|建築物|施設|基本|敷地)(?:の?(?:概要|情報|諸元|規模|状況|等))?|概要|諸元|規模|津波|想定|最大|西暦|和暦|地上|地上高|地盤面から|地番|住居表示|世界測地系|詳細|項目|building|general|basic|details?|values?|info(?:rmation)?|data|tsunami|max|[※注][0-9]'
  # The same, by field.
  harmless_for:
    site.depth: &scenario 'l2|レベル2|最大クラス|南海トラフ(?:巨大)?(?:地震)?|津波(?:浸水)?想定|浸水想定|避難場所'
    site.reference_level: *scenario
    listed.refuge_floor: '(?:津波)?避難(?:場所|スペース|施設)'
  # By field, whole headings with their rows run together.
  joined:
    listed.refuge_floor: '(?:津波)?(?:一時)?避難(?:可能|できる)?な?(?:場所|スペース|フロア)?の?(?:階|階数|フロア)'
  # Under a group that is not understood, these may be something else's, and are not read.
  # The others are read under any group but those of `other_matter`.
  ambiguous: [site.depth, site.reference_level, listed.storeys, listed.height, listed.storey_height,
              listed.refuge_floor, listed.length_x, listed.length_y, listed.plan_area]
  other_matter: '洪水|高潮|内水|ため池|氾濫|土砂|flood|storm|改修|増築|改築|補強|隣接|管理者|所有者|連絡先'
  # Under a heading, a cell with one of these, or of `other_matter`, is part of the heading.
  narrower: '標高|海抜|海面|^(?:t[.]?p|e[.]?l|l1|レベル1)'
  # A column that is not read, and yet could hold what another one is read as.
  could_be:
    site.depth: '^(?!.*(?:係数|ランク|区分|区域|有無|出典|備考|rank|coefficient|limit)).*(?:水深|浸水高|depth)'
    site.reference_level: '^(?!.*(?:標高|海抜|t\.?p|有無|出典|備考)).*基準水位'
  # With one of these headings, a column whose cells name floors could be the refuge.
  of_floors: '^(?!.*(?:備蓄|倉庫|保管|設置|不可|禁止|できない|除|入口|備考)).*(?:避難|退避|(?:利用|使用|収容)(?:可能|できる|場所|階))|^場所$'
  # A row above the headings that holds one of these is a title, and groups nothing.
  title: '一覧|リスト|台帳|名簿|現在|時点|更新|作成|単位|様式|別紙|別表|[:※]|[0-9]年|[0-9][/.-][0-9]|[県市町村課]$|list'

# The national layouts mark each hazard that a site is for, and leave the others blank. A column
# is taken for such a mark only beside the mark of another hazard.
hazard_mark:
  field: listed.tsunami_site
  own: '(?:(?:対象とする)?(?:異常な現象|災害)の?(?:種別|種類)?|対象災害|指定緊急避難場所)?津波'
  others: '.*(?:洪水|高潮|地震|内水氾濫|火山現象|大規模な火事)'
  cells: '[01](?:\.0)?|[○〇◯●◎×✕-]|有|無|true|false|不明'
  blank: "false"

# Fields that pass through to the output as written, after the one with the role "identifier".
carried: [name, address]

# The end of a range that counts, by field: the cautious one.
range_ends:
  site.depth: upper
  site.reference_level: upper
  site.coast_distance: lower
  site.river_distance: lower

# A row with a cell that is not understood cannot be promising, since what stands in for a blank
# may be kinder than the cell. That cannot happen with these fields.
strictest_when_blank: [structure, listed.opening_ratio, site.shielded, site.coast_distance,
                       site.river_distance, site.flow_accelerates]
# Where another column answers for a blank, such a cell sets the field with this role, to stop that.
if_not_understood: {site.reference_level: open_ended, listed.seismic_safety: open_answer}

# Remarks in brackets that are passed over: for any field, and by field. So is one that says the
# same as the cell, as in 1996(平成8年).
remarks:
  any: '実測値?|図面|図面より|台帳|確認済み?'
  site.depth: &at_the_site '校庭|敷地|敷地内|グラウンド|最大|最大値|想定|津波|地盤面から|地上'
  site.reference_level: *at_the_site
  site.shielded: '防潮林|防潮堤|防波堤|堤防|建物'
  year: '竣工|新築|建築|完成|西暦'
  listed.storeys: '屋上(?:あり|有り?|なし|無し?|付き?)|(?:塔屋|地下|ph|b)(?:[0-9]+[階f]?|あり|有り?)|地上'
  listed.height: '軒高|屋上まで|地上'
# A remark that belongs to the number, and one that makes it no height above the ground.
bounds: '以上|以下|未満|超え?|以遠|以内'
above_the_sea: '標高|海抜|海面|(?<![a-z])(?:t[.]?p|e[.]?l)(?![a-z])'

# By field and value, everyday words for it.
words:
  structure:
    rc: '鉄筋コン(?:クリート)?造?|鉄筋造?'
    src: '鉄骨鉄筋造?|鉄骨・鉄筋コンクリート造?'
    steel: '(?:重量|軽量)鉄骨造?'
  foundation.type:
    piles: '(?:場所打ち?|既製|鋼管|支持|摩擦|phc|pc|rc)(?:コンクリート)?(?:杭|くい|ぐい)(?:基礎)?|くい(?:基礎)?'
    spread: 'ベタ基礎|(?:独立|連続)?フーチング(?:基礎)?'
  listed.seismic_safety:
    "true": '新耐震(?:基準)?(?:適合)?|(?:耐震)?(?:改修|補強)済み?|耐震性(?:あり|有り?)|適合'
    "false": '旧耐震(?:基準)?|未(?:改修|補強)|要(?:改修|補強)|耐震性(?:なし|無し?)|不適合'
  listed.storeys:
    "1": '平屋(?:建て?)?'
  listed.tsunami_site:
    "true": '1\.0|◎'
    "false": '0\.0'
# By field, a second field that its cell may go on to give, and the pattern of the two parts.
two_in_one:
  structure: [listed.storeys, '([^0-9]+?)[、,・/]?\(?((?:地上|地下)?[0-9][^()]*)\)?']

# Whole cells. `#` stands for a number with its unit.
ranges:
  between: ['#(?:以上|超)?(?:[~〜-]|から|to)#(?:以下|未満|まで)?', '#(?:以上|超え?)[、,]?#(?:以下|未満)']
  up_to: ['#(?:以下|未満|以内|まで)', '(?:[~〜<≦≤]|<=|upto|under)#(?:以下|未満)?']
  from: ['#(?:以上|超え?|以遠|[+])[~〜]?', '#[~〜-]', '(?:[>≧≥]|>=|over)#']
unknown: '[-ー?*]+|不明|不詳|未定|未調査|未確認|調査中|確認中|未記入|n/?a|nan|null|unknown'
# A number that cannot be read is an error, unless it is a matter of words: then it is unknown.
wordy: '.*[(※*〃぀-ヺ一-鿿].*'
# What is left of a faulty number without these is not words.
not_words: '地下|メートル|センチ|[階年]'
# In the column with the role "depth": no water is expected; water is, but no depth is given.
outside: '(?:津波)?(?:浸水)?(?:想定|予想|予測)?(?:区域|域|範囲)外|浸水(?:想定)?(?:なし|無し|しない)|outside(?:the)?(?:zone)?'
inside: '\D*(?:浸水|想定)(?:区域|域)内?'

# A number with words about it. What the brackets match is the number.
counts:
  - '(?:地下[0-9]+階?[、,・/]?)?(?:地上)?([0-9]+)(?:階建て?|階|f)(?:[、,・/]?(?:地下|塔屋)[0-9]+階?)*'
years:
  - '(\D{0,2}(?:[0-9]+|元))(?:年|[./-])[0-9]{1,2}(?:月|(?:月|[./-])[0-9]{1,2}日?)?(?:築|竣工)?'
  - '(\D{0,2}(?:[0-9]+|元))年(?:度|度?(?:築|竣工|建築|完成))'

floors:
  numerals: 一二三四五六七八九
  ten: 十
  floor: '階|fl?(?![a-z])'
  roof: '屋上階?|r階|(?<![a-z])(?:rooftop|roof|rfl?|r)(?![a-z0-9])'
  and: '[,、・.;/&と]|及び|および|又は|または|and'
  through: '[~〜ー-]|から'
  upward: '以上|から上|より上|[+]'
  downward: '以下'
  # Between a floor and the roof: the roof over that floor.
  roof_over: '(?:建て?)?の?'
  # A roof, and in brackets the floor that it is level with.
  level_with: '屋上 ?\(([0-9]+階)(?:部分|相当)?\)'
  # Remarks in brackets that are passed over, besides `places` and `wings`.
  remarks: '(?:ev|エレベーター?)(?:は?(?:使用|利用)(?:不可|可)|あり|有り?|なし|無し?)|(?:屋?外)?階段(?:あり|有り?|を?(?:使用|利用))|屋上を?含む|約?[0-9,.]+(?:m2|人|名)'
  # Words that hold a number or a roof and name no refuge floor. Another wing's roof may be lower.
  passed_over: '(?:地下|b)[0-9]+(?:階|fl?)|[0-9]+階建て?(?!て?の?屋上)|(?:低層|下屋|別館|新館|体育館|(?:施設)?(?:立体)?駐車場|棟)[部棟]?の?屋上|中[0-9]+階|屋上(?:への)?階段'
  # Parts of a floor, and parts of a site.
  places: '(?:屋外|屋内|外|内|共用|非常|避難)?(?:階段室?|廊下|通路)|踊り?場|(?:市民|イベント|宴会|多目的|ev|エレベーター?)?(?:ホール|ロビー)|(?:第[一二三0-9])?(?:会議|研修|集会|事務|談話|多目的|普通教|特別教|教|音楽|図書|居|病|客|和)室|食堂兼?|倉庫|(?:コミュニケーション|レクリエーション|地域交流|多目的)ルーム|(?:オープン|トレーニング|避難|共有|共用)?スペース|ベランダ|バルコニー|(?:ルーフ)?テラス|デッキ|コンコース|ギャラリー|フロア|(?:施設)?(?:立体)?駐車場棟?|店舗|(?:共用|共有|供用)部?分?|部分|一部|全体|全部|全域|各階|等|など|corridors?|stairs|hall'
  wings: '(?:[0-9]+号|[a-z]|[東西南北本新別中]|体育|図書|学生会|宴会|禁煙|管理|教室|病|[ァ-ヺ][ァ-ヺー]+|[一-鿿]{2,12}ビル[東西南北本新別])[館棟]|[東西南北本新]?校舎|クラブハウス'
  # A run of numbers before this word is one of floors, as in 3~4廊下.
  implies_floor: '廊下'
  fillers: 'の|まで'

# Rows that are no buildings. The first two have one cell, and a total has its word in the first
# column or for a name. A caption that is not `marked` counts only outside the column of names.
footnote: '※|注[0-9０-９:：)）]'
caption:
  marked: '[【〔《<＜\[［(（][^】〕》>＞\]］)）]*[】〕》>＞\]］)）]$|[■□◆◇▼].*(?:区|地域|エリア|方面)$'
  plain: '[■□◆◇●○▼]|.*(?:地区|地域|校区|学区|エリア|方面)$'
adds_up: '(?:.{0,10}(?:合\s*計|小\s*計|総\s*計)|(?:.{0,10}[\s区])?計|(?i:(?:sub)?total))\s*(?:[:：(（]?\s*\d+\s*\p{Han}{0,2}[)）]?)?$'

# `find_out` is the first of these that a row needs, or else that it assumed.
worth_finding_out: [reference_level, depth, refuge_floor, storeys, height, storey_height, year, seismic_safety,
                    structure, foundation, unit_weight, opening_ratio, length_x, length_y,
                    base_shear_coefficient, friction]
# For a row that fails, it is what could overturn the clause that governs.
could_overturn:
  screening/floating: foundation
  screening/refuge: refuge_floor
  screening/seismic: seismic_safety
  screening/collapse: base_shear_coefficient
  screening/overturning: foundation
  screening/sliding: foundation
