editor:
  title: コンテンツ
  unavailable: サイトをソースファイルと同じ場所で動かすと、ここでページを編集できます。{command} で起動してください。
  help:
    files: ページはそれぞれ1つのファイルです。エリアは、フッターのように多くのページで共有するテキストです。保存した内容はすべて履歴に残り、そこから取り消せます。
    markdown: "本文は Markdown です。**太字**、*斜体*、見出しの先頭には ## を使います。写真を本文にドロップすると追加できます。"
  states:
    new: 未保存
    published: 公開中
    draft: 下書き
    scheduled: 予約済み
    expired: 期限切れ
    faulty: エラーあり
    area: エリア
    restricted: 閲覧制限あり
  browse:
    views: コンテンツの種類
    tabs:
      pages: ページ
      draft: 下書き
      scheduled: 予約済み
      expired: 期限切れ
      area: エリア
      faulty: エラーあり
    top: すべてのコンテンツ
    keywords: タイトルまたは本文中の語句
    search: 検索
    no_match: この検索に一致するものはありません。
    empty: まだ何もありません。
    count:
      other: "{count} ページ"
  add:
    page: ページを追加
    area: エリアを追加
    new_page: 新しいページ
    new_area: 新しいエリア
    area_name: 名前
    area_help: footer や sidebar など、テーマが呼び出すときの名前です。
    folder: フォルダー
    folder_help: 既存のものを選ぶか、新しい名前を入力します。空欄ならサイトの最上位になります。
    submit: 書き始める
  edit:
    view: ページを見る
    write: 編集
    text: 本文
    whole: ファイル全体
    details: 詳細
    more: その他の設定
    as_text: ファイル全体を編集
    as_form: フォームで編集
    nested: 次の項目を変更するには、ファイル全体を編集してください：{keys}
  fields:
    title: タイトル
    description: 説明
    date: 日付
    expires: 公開期限
    tags: タグ
    slug: アドレスに使う名前
    slug_help: 空欄の場合はファイル名が使われます。
    aliases: 以前のアドレス
    layout: レイアウト
    order: メニューでの順番
    access: 閲覧できるグループ
    commas: カンマで区切ってください。
    lines: 1行に1つずつ書いてください。
  tools:
    label: 書式
    heading: 見出し
    bold: 太字
    italic: 斜体
    code: コード
    quote: 引用
    bullets: 箇条書き
    numbers: 番号付きリスト
    link: リンクを追加
    image: 画像を追加
    block: ブロックを追加
  blocks:
    insert: 挿入
    required: 値を入力してください。
    names:
      note: 囲みの注記
      details: 折りたたみテキスト
      image: キャプション付き画像
      gallery: ギャラリー
      page_list: ページ一覧
      toc: 目次
      nav: ページのメニュー
      next_previous: 前後のページ
      tags: タグ
      include: 別のページの本文
      form: フォーム
      search: 検索ボックス
  links:
    label: ページを検索、またはアドレスを貼り付け
  image:
    choose: 画像をアップロード
    uploading: 画像をアップロードしています…
    kinds: JPEG、PNG、GIF、WebP、AVIF のいずれかの画像を選んでください。
  preview:
    title: プレビュー
    refresh: プレビューを更新
    failed: このテキストはまだ表示できません。
  publish:
    save: 保存
    save_live: 保存して公開
    draft: 下書きとして保存
    withdraw: 下書きに戻す
    now: 今すぐ公開
    later: あとで公開…
    schedule: 予約する
    at: 公開日時
    zone: 時刻は {zone} のものです。
    past: これから先の日時を選んでください。
  saved:
    published: 変更を保存し、公開しました。
    draft: ページを下書きとして保存しました。訪問者には表示されません。
    scheduled: ページを保存しました。{time} に公開されます。
    expired: ページを保存しました。期限が切れているため、訪問者には表示されません。
    deleted: 削除しました。履歴から元に戻せます。
    unchanged: すべて保存済みです。
    building: 変更を保存しました。サイトのビルドが終わると公開されます。
    blocked: 変更を保存しましたが、別の場所のエラーのためサイトをビルドできません。エラーが直ると公開されます。
    uncommitted: 変更を git にコミットできませんでした。理由はサーバーのログにあります。
  unsaved:
    mark: 未保存の変更があります
    offline: サーバーに接続できません。テキストはこのブラウザーに残っています。しばらくしてからもう一度お試しください。
    signed_out: ログインの有効期限が切れました。テキストはこのブラウザーに残っています。{link}してから、ここでもう一度お試しください。
    sign_in: 新しいタブで再度ログイン
    restored: 未保存の変更を復元しました。
    discard: 破棄する
  problem:
    heading: 保存されていません。テキストは残っています。次の点を直してください。
    field: "{field}：{message}"
    line: "{line} 行目：{message}"
  refused:
    script: "{markup} はスクリプトを実行する可能性があるため、管理者だけが追加できます。"
    access: ページを閲覧できる人が変わるため、この操作は管理者だけが行えます。
    stored: "{block} はサイトに保存されたデータを表示するため、ダッシュボード全体を使える人だけが追加できます。"
    elsewhere: 別のファイルでエラーが起きてしまいます。管理者に相談してください。
    unwritable: この値だけを変更することはできません。ファイル全体を編集してください。
    disk: サーバーがファイルを書き込めませんでした（{code}）。もう一度試すか、サーバーの管理者に連絡してください。
    name: この名前はここでは使えません。アクセスできるフォルダーの中で、文字か数字で始まる名前を選んでください。
    reserved: アドレス {path} は、ログインなどのサイトの機能が使っています。別の名前かアドレスを選んでください。
    taken: ファイル {file} はすでに存在します。
    overtaken: ほかの人がこのファイルを変更したばかりのため、何も行われませんでした。確認してからもう一度お試しください。
    closed: このファイルはここから編集できないため、保存されていません。テキストをコピーして保管してください。
  conflict:
    title: ほかの人がこのファイルを変更したため、まだ保存されていません
    merged: 下のフォームには、相手の変更とあなたの変更がまとめてあります。確認してからもう一度保存してください。
    clashes: 2人とも同じ箇所を変更しました。下の本文には両方の文面が、各項目にはあなたの値が入っています。残したいものを選び、もう一度保存してください。
    deleted: ファイルは削除または移動されました。もう一度保存すると、あなたのテキストでここに作り直されます。
    theirs: 相手の版
    mine: あなたの版
    whole: 両方の版の全文を表示
  translations:
    title: 翻訳
    missing: 未翻訳
    add: 翻訳する
    open: 編集
  move:
    link: 移動
    title: "{file} を移動"
    to: 新しいフォルダーと名前
    help: 以前のアドレスは新しいアドレスに転送されます。
  delete:
    link: 削除
    title: "{file} を削除"
    note: 訪問者には表示されなくなります。履歴から元に戻せます。
  history:
    link: 履歴
    of: "{file} の履歴"
    back: 編集
    empty: まだ何も保存されていません。
    older: 以前の変更
    before: 変更前
    after: 変更後
    undo: この変更を取り消す
    undone: ファイルはこの変更の前と同じ状態です。
    drops_later: この変更をもとにした後の変更も一緒に取り消されます。それらは履歴に残ります。
    did:
      add: "{file} を追加しました"
      edit: "{file} を編集しました"
      move: "{from} を {file} に移動しました"
      delete: "{file} を削除しました"
      undo: "{file} への変更を取り消しました"
