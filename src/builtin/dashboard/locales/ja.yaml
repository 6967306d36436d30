dashboard:
  shell:
    name: ダッシュボード
    skip: 本文へ移動
    menu: メニュー
    trail: パンくずリスト
    help: ヘルプ
    view_site: サイトを見る
    sign_out: ログアウト
    saved: 変更を保存しました。
    refused: このアカウントにはダッシュボードを使う権限がありません。
    expired: フォームの有効期限が切れたため、何も変更されていません。もう一度送信してください。
  action:
    add: 追加
    edit: 編集
    save: 保存
    cancel: キャンセル
    close: 閉じる
    delete: 削除
    delete_selected: 選択項目を削除
  label:
    name: 名前
    handle: 識別子
    status: 状態
    type: 種類
    added: 追加日時
    user: ユーザー
    settings: 設定
    category: カテゴリー
    categories: カテゴリー
    keys: 項目
    locked: ロック
    owner: 定義元
  state:
    active: 有効
    unconfirmed: 未確認
    spam: スパム
    suspended: 停止中
    waiting: 送信待ち
    sending: 送信中
    sent: 送信済み
    failed: 失敗
    running: 実行中
    done: 完了
    public: 公開
    private: 非公開
    current: 現在の版
    static: 静的
    mixed: 混合
    dynamic: 動的
    live: ライブ
    baked: 生成済み
    "on": オン
    "off": オフ
    default: 既定
    named: フォームで指定した場合
  list:
    views: この一覧の表示切り替え
    filters: 絞り込み
    select_all: このページのすべてを選択
    none_selected: 何も選択されていません。先に行を選択してください。
    no_match: 検索に一致するものはありません。別の言葉を試すか、検索をリセットしてください。
    start: まだ何もありません。「{action}」から始めてください。
  language:
    title: 言語
    current: 言語：{name}
    legend: ダッシュボードの表示言語
    automatic: 自動：{name}
    saved: 言語を保存しました。
    unknown: ダッシュボードはこの言語に対応していません。一覧から選んでください。
  build:
    failed: '{time} のビルドに失敗しました。'
    held: 訪問者には以前のサイトが表示されています。修正されるまで、変更や予約したページは公開されません。
    ask: 管理者はここで原因を確認できます。
    more: 表示されていないエラーは {number} 件です。
    built: 最後のビルドは {time} です。
    next: 次のビルドは {time} の予定です。
  overview:
    title: 概要
    description: 訪問者から届いた内容と、対応が必要なことを確認できます。
    files: 保存済みファイル
    waiting: 送信待ちのメール
    failed: 送信に失敗したメール
    bans: 有効なアクセス禁止
  entries:
    title: エントリー
    spam: スパム
    add: エントリーを追加
    edit: エントリーを編集
    export: CSVで書き出す
    export_matches: 検索結果をCSVで書き出す
    flag: スパムにする
    unflag: スパムを解除
    delete_spam: スパムをすべて削除
    record: 記録
    id: ID
    slug: スラッグ
    changed: 更新日時
    revision: リビジョン
    stored_now: 現在保存されている内容
    in_spam: スパム {count}件
    is_spam: このエントリーはスパムに分類されているため、サイトには表示されません。
    none_yet: エントリーはまだありません。訪問者が送信した内容がここに表示されます。
    empty: まだ何もありません。訪問者が送信した内容がここに表示されます。自分でエントリーを追加することもできます。
    empty_spam: スパムはありません。スパムと判定されたエントリーは、ここで確認できます。
    no_forms: このサイトにはまだフォームがありません。{folder} の各ファイルが、訪問者の送信内容とともにここに表示されます。
    undeclared: "{handle} を定義するフォームやプラグインがなくなったため、そのエントリーは表示されません。保存されているエントリーは{count}件です。"
    renamed: 名前を変更した場合は、新しいフォームに {line} を追加してください。
    confirm: このエントリーとそのファイルを削除しますか？元に戻すことはできません。
    confirm_selected: 選択したエントリーとそのファイルを削除しますか？元に戻すことはできません。
    confirm_spam: スパムをすべて削除しますか？元に戻すことはできません。
    added: エントリーを追加しました。
    deleted: "{count}件のエントリーを削除しました。"
    flagged: "{count}件のエントリーをスパムにしました。"
    unflagged: "{count}件のエントリーのスパムを解除しました。"
    help: サイトのフォームとエンティティごとに一覧があります。検索条件はリセットするまで記憶され、書き出しには検索結果が含まれます。
    help_more: スパムのエントリーは保存されますが、サイトには表示されず、通知も送られません。
  files:
    title: ファイル
    preview: プレビュー
    preview_of: "{name} のプレビュー"
    size: サイズ
    access: 公開範囲
    stored: 保存日時
    details: 詳細
    open: 開く
    upload: アップロード
    to_upload: アップロードするファイル
    choose: アップロードするファイルを選んでください。
    public: 公開
    public_help: 公開ファイルは、アドレスを知っていれば誰でも開けます。
    public_at: "{link} で公開中"
    versions: バージョン
    version: バージョン{version}：{name}
    new_version: 新しいバージョン
    add_version: バージョンを追加
    restore: 復元
    empty: ファイルはまだありません。上でファイルを選んでアップロードしてください。
    confirm: このファイルをすべてのバージョンとともに削除しますか？元に戻すことはできません。
    confirm_selected: 選択したファイルをすべてのバージョンとともに削除しますか？元に戻すことはできません。
    replaced: 新しいバージョンを保存しました。
    restored: バージョン{version}を最新版として保存し直しました。
    uploaded: "{count}件のファイルを保存しました。"
    deleted: "{count}件のファイルを削除しました。"
    help: 訪問者が送信したファイルと、あなたがアップロードしたファイルです。ページに添えた画像はここではなく {folder} にあります。
    help_more: 新しいバージョンを追加しても以前のものは残ります。エントリーに属するファイルは、そのエントリーと一緒に削除されます。
  users:
    title: ユーザー
    add: ユーザーを追加
    address: アドレス
    email: メールアドレス
    password: パスワード
    password_keep: 空欄にすると現在のパスワードのままです。変更すると、そのユーザーはすべての端末でログアウトされます。
    password_later: 空欄にすると、ユーザーが「パスワードをお忘れですか？」から自分で設定できます。
    admin: 管理者
    admin_help: すべての閲覧と操作ができます。
    empty: ユーザーはまだいません。ログインが必要な人を追加してください。
    confirm: "{email} を属性やファイルとともに削除しますか？元に戻すことはできません。"
    confirm_selected: 選択したユーザーを属性やファイルとともに削除しますか？元に戻すことはできません。
    saved: "{email} を保存しました。"
    deleted: "{count}人のユーザーを削除しました。"
    help: ログインできるのは有効なユーザーだけです。停止すると、すべての端末でログアウトされます。最後の有効な管理者は、降格、停止、削除のいずれもできません。
  groups:
    title: グループ
    group: グループ
    add: グループを追加
    permissions: 権限
    handle_help: ページの「access」で指定する名前です。後から変更できません。
    users: "{count}人"
    empty: グループはまだありません。複数のユーザーに同じ権限を与えるには、グループを追加してください。
    confirm: このグループを削除しますか？ユーザーは残りますが、このグループによる権限は失われます。
    confirm_selected: 選択したグループを削除しますか？ユーザーは残りますが、そのグループによる権限は失われます。
    saved: グループ「{name}」を保存しました。
    deleted: "{count}件のグループを削除しました。"
    help: ページでは {example} のようにグループや権限を要求できます。グループへの追加は各ユーザーのページで行います。ログイン中の人は全員 {members} に含まれます。
  permission:
    dashboard: ダッシュボードを使う
    edit_content: ページとエリアを編集する
    pick_files: フォームで非公開ファイルを選ぶ
    personal_tokens: 任意のスコープの個人用APIトークンを作る
  api:
    title: APIクライアント
    client: APIクライアント
    add: クライアントを追加
    submit: このクライアントを追加
    name_help: これを使うプログラムの名前です。
    id: クライアントID
    secret: クライアントシークレット
    scopes: スコープ
    no_scopes: なし
    endpoint: トークンエンドポイント
    copy: 今すぐシークレットをコピーしてください。再表示はできません。
    back: クライアント一覧に戻る
    revoke: 選択項目を無効化
    empty: クライアントはまだありません。このサイトのAPIを呼び出すプログラムごとに追加してください。
    confirm: これらを使っているプログラムは、すぐにアクセスできなくなります。元に戻すことはできません。
    revoked: "{count}件のクライアントを無効にしました。"
    help: クライアントは、自らの権限でこのサイトのAPIを呼び出すプログラムです。IDとシークレットを有効期間の短いトークンと交換し、そのスコープを求めるルートを利用します。
    help_more: 個人用トークンは、作成したユーザーとして動作します。どちらも無効化はすぐに反映されます。
  tokens:
    title: 個人用トークン
    expires: 有効期限
    never: 無期限
    empty: 個人用トークンはまだありません。権限のあるユーザーがアカウントページで作成できます。
    revoked: "{count}件のトークンを無効にしました。"
  plugins:
    title: プラグイン
    description: このサイトを構成するものと、そのバージョンと設定です。
    added: このサイトに追加されたもの
    built_in: 組み込み
    from: プラグイン {plugin} が提供
    help: 保存した設定はすぐに反映されます。プラグインの追加と削除はサイトのファイルで行い、サーバーが新しいビルドを読み込むときに更新されます。
  settings:
    of: "{name}の設定"
    secret: 保存済みの値は表示されません。変更しない場合は空欄のままにしてください。
    saved: 設定を保存しました。
  spam:
    title: キャプチャとスパム
    description: フォームが人とロボットを見分ける方法です。
    captchas: キャプチャ
    checks: スパム判定
    no_captcha: このサイトにはキャプチャがありません。使うには、{file} で組み込みプラグイン {plugin} を有効にしてください。
    no_check: スパム判定を提供するプラグインはありません。
    turn_on: オンにする
    turn_off: オフにする
    turn_on_named: "{name}をオンにする"
    turn_off_named: "{name}をオフにする"
    is_on: "{name}をオンにしました。"
    is_off: "{name}をオフにしました。"
    help: キャプチャに失敗した送信は拒否されます。スパムと判定された送信は、そのフォームのスパムに保存されます。
    help_more: フォームはキャプチャと一緒に事前生成されるため、既定のキャプチャは {file} の {key} で選びます。
  attributes:
    title: 属性
    description: ページ、ファイル、ユーザー、エントリーが持つ項目です。
    sets: セット
    sets_description: ひとまとまりの項目です。
    types: 型
    types_description: 項目に入れられる値の種類です。
    locked: はい
    unlocked: いいえ
    any: すべて
    empty: まだ何も定義されていません。定義する場所は、このページのヘルプをご覧ください。
    help: 項目とセットは {file}、フォームのファイル、またはプラグインで定義し、型はプラグインで定義します。ビルド時にページの検査に使われるため、変更もそこで行います。
  outbox:
    title: 送信トレイ
    mail: メール
    subject: 件名
    to: 宛先
    delivery: 配信
    written: 作成日時
    attempts: "{count}回試行"
    next: 次回は{time}
    retry: 再試行
    empty: メールはなく、対応の必要はありません。サイトが送るメールはここに表示されます。
    confirm: 選択したメールを削除しますか？未送信のものは送信されなくなります。
    retried: "{count}通のメールを再送します。"
    deleted: "{count}通のメールを削除しました。"
    help: メールはメールサーバーが受け取るまでここで待機し、失敗すると再送されます。サーバーは {file} で設定します。
  jobs:
    title: ジョブ
    description: サーバーが決まった時刻に行う処理と、前回の結果です。
    run: 今すぐ実行
    run_named: 今すぐ実行：{name}
    not_run: 未実行
    last: 前回の実行：{time}
    last_result: 前回の実行（{time}）：{result}
    next: 次回の実行：{time}
    empty: このサイトのプラグインにはジョブがありません。ジョブを持つプラグインを追加すると、ここに表示されます。
    started: ジョブ {name} を開始しました。
    running: ジョブ {name} はすでに実行中です。
    help: ジョブはプラグインが提供し、スケジュールはサイトのタイムゾーンに従います。サーバーが何台あっても、同じジョブが同時に実行されることはありません。
  bans:
    title: アクセス禁止
    ban: アクセス禁止
    add: アドレスを禁止
    submit: 禁止する
    address: アドレス
    address_help: IPアドレス、または {example} のような範囲です。
    hours: 時間
    hours_help: 禁止する時間の長さです。空欄にすると無期限になります。
    reason: 理由
    reason_help: 自分用のメモです。訪問者には表示されません。
    since: 開始
    until: 終了
    for_good: 無期限
    lift: 選択項目を解除
    empty: 禁止中のアドレスはありません。サイトを悪用する訪問者がいたら、そのアドレスを禁止してください。
    invalid: アドレスにはIPアドレスまたは範囲を入力してください
    own: あなた自身のアドレス（{address}）が含まれるため、アクセスできなくなります
    saved: "{address} を禁止しました。"
    lifted: "{count}件の禁止を解除しました。"
    help: サーバーは、禁止されたアドレスからのリクエストをすべて拒否します。1つのアドレスを大勢が共有していることもあるため、期限付きの禁止をおすすめします。
  caching:
    title: ページのキャッシュ
    description: どのページが事前生成され、どれをサーバーが生成するかと、その理由です。
    page: タイトル
    path: パス
    why: 理由
    source: 生成元
    single: シングルページ
    generated: プラグインが生成
    lifetime: 有効期間
    seconds: "{count}秒"
    no_lifetime: なし（共有キャッシュは毎回問い合わせます）
    blocks: ブロック
    open: ページを開く
    empty: ビルド済みのページはまだありません。サイトをビルドすると、ここに表示されます。
    help: 静的ページは、全体が事前生成されたファイルです。混合ページは、空いた部分をサーバーが埋めるファイルです。動的ページは、リクエストごとに生成されます。
    help_more: ページを変更するには、そのファイルを編集してサイトをビルドし直します。
    cause:
      fixed: 変化するデータを読み取りません
      holes: 空いた部分をサーバーが埋めるファイルです
      rule: キャッシュ規則の例外（{detail}）を除いて生成済みです
      visit: 訪問の情報（{detail}）を読み取ります
      stored: 保存データ（{detail}）を読み取ります
      secret: シークレット（{detail}）を読み取ります
      uncached: "{detail} が設定されています"
      manual: このサイトは指定されたページだけを事前生成しますが、このページには指定がありません
      restricted: アクセスが制限されています（{detail}）
      answer: アクションの応答をファイルに保存できません
      handover: ライブブロックのあるページに処理を渡します
      page: 動的なページにあります
      unbuilt: リクエストごとに生成され、事前生成されたファイルはありません
  caches:
    title: キャッシュ
    description: 作り直さずに済むよう、サーバーが保持しているものです。
    clear: キャッシュを消去
    cleared: キャッシュを消去しました。
    blocks: ライブブロック
    blocks_text: 出力は、読み取るデータが変わるか有効期間が切れるまで保持されます。消去すると再生成されます。
    pools: プール
    pools_text: 他のサービスからの応答などを、プラグインがここに保持します。消去すると再取得されます。
    pages: 事前生成されたページ
    pages_text: これらは消去されません。次のビルドで更新されます。
    help: 消去してもデータは失われず、サイトのすべてのサーバーに反映されます。キャッシュがたまるまで、ページの表示が遅くなることがあります。
  rich_text:
    toolbar: 書式
    bold: 太字
    italic: 斜体
    heading: 見出し
    subheading: 小見出し
    bullets: 箇条書き
    numbers: 番号付きリスト
    quote: 引用
    link: リンク
    source: HTMLを編集
    address: リンク先のアドレス
    apply: 適用
    unlink: リンクを解除
    bad_address: ウェブアドレス、メールアドレス、またはスラッシュで始まるパスを入力してください。
    kept: この部分はそのまま保持されます。変更するにはHTMLを編集してください。
  builtin:
    accounts:
      name: アカウント
      description: ログイン、パスワードの再設定、登録、プロフィールです。
    altcha:
      description: 訪問者のブラウザーに少し計算をさせる、自前で運用するキャプチャです。
    atom_feed:
      name: Atomフィード
      description: 日付のある最新ページのフィードです。
    attributes:
      name: 属性
      description: フロントマター、ブロックのオプション、フォームの項目に使う標準の属性型です。
    content_blocks:
      name: コンテンツブロック
      description: 注記、画像、ページの属性、別のページの埋め込みです。
    dashboard:
      name: ダッシュボード
      description: サイトが保存する内容をブラウザーで管理します。
    data_pages:
      name: データページ
      description: データファイルの各行からページを作ります。
    docs_theme:
      name: ドキュメント用テーマ
      description: ドキュメント用テーマのメニューとリンクです。
    editor:
      name: エディター
      description: サイトのページをダッシュボードから編集します。
    entries:
      name: エントリー
      description: 保存済みのエントリーにリンクする属性型です。
    files:
      name: ファイル
      description: 保存済みの画像をフォームで選べるようにします。
    forms:
      name: フォーム
      description: JavaScriptなしで動き、送信内容をエントリーとして保存する事前生成のフォームです。
    languages:
      name: 言語
      description: 言語の切り替えと、検索エンジンに翻訳を知らせるリンクです。
    lists:
      name: 一覧
      description: 並べ替えと検索ができる一覧と、保存済みエントリーを表示するブロックです。
    markdown_extras:
      name: Markdown拡張
      description: 注記、折りたたみ、タブ、コードのタイトルと行の強調、数式、図です。
    navigation:
      name: ナビゲーション
      description: 一覧、メニュー、パンくずリストと、フォルダー、タグ、トピックの一覧ページです。
    search:
      name: 検索
      description: 検索ボックスと結果ページです。
    sitemap:
      name: サイトマップ
      description: 検索エンジンにサイトのページを知らせるファイルです。
    system:
      name: システム
      description: テーマに用意がない場合に使われるレイアウトとエラーページです。
