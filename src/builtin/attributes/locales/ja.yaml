attributes:
  any: すべて
  text:
    invalid: 「{field}」には文字列を入力してください
    short:
      other: 「{field}」は {count} 文字以上で入力してください
    long:
      other: 「{field}」は {count} 文字以内で入力してください
  number:
    invalid: 「{field}」には数値を入力してください
    spelling: 「{field}」には {example} の形で数値を入力してください
    ambiguous: 「{field}」は二通りに読めます。{whole} または {fraction} と入力してください
    min: 「{field}」は {min} 以上にしてください
    max: 「{field}」は {max} 以下にしてください
    whole: 「{field}」には整数を入力してください
    step: 「{field}」は {start} から {step} 刻みで入力してください
  rating:
    of: '{max} 点中 {value} 点'
  range:
    from: 下限
    to: 上限
    from_label: '{field}の下限'
    to_label: '{field}の上限'
  boolean:
    'yes': はい
    'no': いいえ
    invalid: 「{field}」は「はい」か「いいえ」で指定してください
    unticked: 「{field}」にチェックを入れてください
  date:
    several: 「{field}」には日付を 1 つだけ入力してください
    years: 「{field}」は西暦 2 年から 9998 年の間にしてください
    min: 「{field}」は {min} 以降にしてください
    max: 「{field}」は {max} 以前にしてください
  email:
    invalid: 「{field}」は name@example.org の形で入力してください
    hint: name@example.org のようなアドレス
  telephone:
    invalid: 「{field}」には +41 44 668 18 00 のような電話番号を入力してください
  url:
    invalid: 「{field}」には https:// または http:// で始まるアドレスを入力してください
  page:
    invalid: 「{field}」には /about/ のような、このサイトのページのパスを入力してください
  select:
    choose: 選択してください
    none: なし
    other_value: その他
    one_of: 「{field}」は次から選んでください：{choices}
    several: 「{field}」は 1 つだけ選んでください
  topics:
    which: 「{field}」はどれを指すか指定してください：{topics}
    below: 「{field}」は {top} の中から選んでください
  image:
    invalid: 「{field}」には画像ファイルを 1 つ指定してください
    with: 画像あり
    without: 画像なし
  address:
    line1: 番地
    line2: 建物名など
    line3: 住所 3 行目
    postalCode: 郵便番号
    city: 市区町村
    region: 都道府県
    country: 国
    countries: 「{field}」の国は次から選んでください：{countries}
    no_country: 「{field}」の「{country}」は、JP のような 2 文字の国コードにしてください
    parts: 「{field}」に「{part}」という項目はありません。使えるのは {parts} です
    one_line: 「{field}」の {part} は 1 行で入力してください
    twice: 「{field}」の {part} が重複しています
  social:
    service: サービス {number}
    url: URL {number}
    invalid: 「{field}」には、サービスごとに https:// または http:// で始まるアドレスが必要です
    list: 「{field}」は {example} のようなリストにしてください
  types:
    text: テキスト
    textarea: 複数行テキスト
    local_text: 言語別テキスト
    number: 数値
    rating: 評価
    boolean: チェックボックス
    date_time: 日時
    email: メールアドレス
    telephone: 電話番号
    url: URL
    address: 住所
    select: 選択
    choices: 選択肢
    topics: トピック
    page_selector: ページ
    image_file: 画像
    social_links: SNS リンク
