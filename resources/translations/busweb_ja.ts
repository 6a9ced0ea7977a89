<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
 <context>
  <name>busweb</name>
  <message>
   <source>"Set up the solver" installs the packages afresh.</source>
   <translation>「ソルバーをセットアップ」でパッケージを入れ直せます。</translation>
  </message>
  <message>
   <source>"{label}"</source>
   <translation>「{label}」</translation>
  </message>
  <message>
   <source>"{label}" ({flag})</source>
   <translation>「{label}」({flag})</translation>
  </message>
  <message>
   <source>"{option}" needs a layer or a file that busweb wrote, and {layer} is neither.</source>
   <translation>「{option}」にはbuswebが出力したレイヤかファイルが必要ですが、{layer} はそのどちらでもありません。</translation>
  </message>
  <message>
   <source>"{option}": {value} is neither a layer of the project nor a file that can be read.</source>
   <translation>「{option}」: {value} はプロジェクトのレイヤでも、読み込めるファイルでもありません。</translation>
  </message>
  <message>
   <source>* Rests on assumptions</source>
   <translation>* 仮定に基づきます</translation>
  </message>
  <message>
   <source>1. Prepare</source>
   <translation>1. 準備</translation>
  </message>
  <message>
   <source>2. Plan</source>
   <translation>2. 計画</translation>
  </message>
  <message>
   <source>3. Study</source>
   <translation>3. スタディ</translation>
  </message>
  <message>
   <source>4. Deliver</source>
   <translation>4. 成果物</translation>
  </message>
  <message>
   <source>A GTFS feed or a plan to compare it with.</source>
   <translation>比較する相手のGTFSフィードまたは計画です。</translation>
  </message>
  <message>
   <source>A GTFS feed or a plan, usually today's. Given alone, it is described.</source>
   <translation>GTFSフィードまたは計画で、通常は現行のものです。これだけを指定すると、その現況をまとめます。</translation>
  </message>
  <message>
   <source>A GeoPackage for the routes that are drawn.</source>
   <translation>抽出した路線を保存する GeoPackage です。</translation>
  </message>
  <message>
   <source>A PDF of {run}, its tables as a workbook, and a print layout that you can edit.</source>
   <translation>{run}のPDF、表をまとめたブック、編集できる印刷レイアウトを作成します。</translation>
  </message>
  <message>
   <source>A brisk search does a fixed amount of work, about a second for 25 zones, and so gives the same plan on any computer. A thorough one goes on towards a proof until the time limit.</source>
   <translation>簡易探索は決まった量の計算（25 ゾーンで約 1 秒）を行うため、どのコンピュータでも同じ計画になります。詳細探索は、制限時間まで最適性の証明を目指します。</translation>
  </message>
  <message>
   <source>A bus cannot drive {stops}. Give two stops or more, in order, with &gt; between them.</source>
   <translation>バスは {stops} を走れません。停留所を 2 つ以上、順に &gt; で区切って書いてください。</translation>
  </message>
  <message>
   <source>A bus that arrives this long before a wished time, or leaves this long after it, still meets it.</source>
   <translation>希望時刻のこの時間前までに着く便、またはこの時間後までに出る便は、希望を満たしたとみなします。</translation>
  </message>
  <message>
   <source>A bus that takes this much longer than the quickest possible is worth 37% of a direct one.</source>
   <translation>最速の経路よりこの時間だけ長くかかる便は、直行便の37%の価値とみなします。</translation>
  </message>
  <message>
   <source>A census mesh with ages. Older people and teenagers then count for more in what is sought.</source>
   <translation>年齢別の国勢調査メッシュです。高齢者と高校生世代の行きやすさを、より重く見ます。</translation>
  </message>
  <message>
   <source>A changes.csv. Its changes are made first, are locked, and do not count towards the limit.</source>
   <translation>changes.csv です。その変更を先に行って固定し、変更する便の上限には数えません。</translation>
  </message>
  <message>
   <source>A code such as EPSG:6678, for files that do not state their coordinate system.</source>
   <translation>座標参照系の情報がないファイルに使うコードです（例: EPSG:6678）。</translation>
  </message>
  <message>
   <source>A column of the matrix {table} has no heading. Fill it in.</source>
   <translation>行列形式の表 {table} に、見出しのない列があります。見出しを記入してください。</translation>
  </message>
  <message>
   <source>A count of what draws trips to each area, such as jobs, for the gravity estimate.</source>
   <translation>従業者数など、各小地域がトリップを引き付ける度合いを表す数値です。重力モデルによる推計に使います。</translation>
  </message>
  <message>
   <source>A country's code such as JP, or with its region, US-VT; or none. Unset, holidays are as in today's feed; with no feed, a service in Japan or England that rests on Sundays rests on them too.</source>
   <translation>JP のような国コード、US-VT のような地域付きのコード、または none です。未設定なら祝日は現行のフィードのとおりで、フィードがなければ、日本とイングランドでは日曜運休の路線は祝日も運休します。</translation>
  </message>
  <message>
   <source>A date such as 2027-04-01, from which the feed is valid. Unset, it keeps today's dates.</source>
   <translation>フィードが有効になる日付（例: 2027-04-01）です。未設定なら現行の日付のままです。</translation>
  </message>
  <message>
   <source>A date such as 2027-04-01. It chooses the feed's edition, and the day that the figures are for. Unset, they are for the commonest working week of the latest edition.</source>
   <translation>2027-04-01 のような日付です。どの改正のダイヤを読むかと、どの日の数値を示すかを決めます。未設定なら、最新のダイヤで最も多い平日の週です。</translation>
  </message>
  <message>
   <source>A date such as 2027-04-01. Unset, that of today's feed, or else the present day.</source>
   <translation>2027-04-01 のような日付です。未指定なら現行の GTFS データの開始日で、それもなければ今日です。</translation>
  </message>
  <message>
   <source>A date such as 2028-03-31. Unset, that of today's feed, or else after a year.</source>
   <translation>2028-03-31 のような日付です。未指定なら現行の GTFS データの終了日で、それもなければ 1 年後です。</translation>
  </message>
  <message>
   <source>A day trip is to be at a place by noon, stay {stay:g} minutes, and get a bus home.</source>
   <translation>日帰りとは、正午までに目的施設に着き、{stay:g}分滞在して、バスで帰宅できることです。</translation>
  </message>
  <message>
   <source>A feed does not say where people live. Give a web or a plan as {option}.</source>
   <translation>GTFSフィードには居住地の情報がありません。{option}にスパイダー網または計画を指定してください。</translation>
  </message>
  <message>
   <source>A filter cannot be applied to {path}. Save the filtered rows first.</source>
   <translation>{path} にはフィルタを適用できません。絞り込んだ行を先に保存してください。</translation>
  </message>
  <message>
   <source>A fleet of {fleet} cannot drive these runs between {start} and {end}, so the timetable takes {enough} vehicles.</source>
   <translation>車両 {fleet} 台では {start} から {end} の間にこれらの便を運行できないため、ダイヤでは {enough} 台を使います。</translation>
  </message>
  <message>
   <source>A fleet of {vehicles} cannot drive all the runs within the service day, with layovers and breaks.</source>
   <translation>車両 {vehicles} 台では、折り返し時間と休憩を含めて、すべての便を運行時間帯に収められません。</translation>
  </message>
  <message>
   <source>A further route must win this share of all demand, which keeps the network easy to learn.</source>
   <translation>路線を1本増やすには、全需要のこの割合だけ利用者が増える必要があります。覚えやすい路線網にするための設定です。</translation>
  </message>
  <message>
   <source>A home in {settlement} (people: {people:,.0f})</source>
   <translation>{settlement}の居住地（{people:,.0f} 人）</translation>
  </message>
  <message>
   <source>A later release of busweb wrote {path}. Update the plugin.</source>
   <translation>{path} は新しいバージョンのbuswebが作成したものです。プラグインを更新してください。</translation>
  </message>
  <message>
   <source>A layer, a table of lon, lat and population, or a census mesh.</source>
   <translation>レイヤ、経度・緯度・人口の表、または国勢調査のメッシュです。</translation>
  </message>
  <message>
   <source>A layer, or a table of name, lon and lat. They are added to those of today's timetable, if any. The word auto in place of a file has new stops chosen.</source>
   <translation>レイヤ、または name・lon・lat の表。現行ダイヤがあれば、その停留所に加えます。ファイルの代わりに auto と書くと、新しい停留所を自動で選びます。</translation>
  </message>
  <message>
   <source>A link that follows no road is this many times as long as its straight line.</source>
   <translation>道路に沿わないリンクの長さは、直線距離にこの値を掛けたものとします。</translation>
  </message>
  <message>
   <source>A longer limit makes the search more thorough.</source>
   <translation>長くするほど、念入りに探索します。</translation>
  </message>
  <message>
   <source>A name such as Asia/Tokyo. Unset, it is looked up from where the stops are.</source>
   <translation>Asia/Tokyo のような名前です。未指定なら停留所の位置から調べます。</translation>
  </message>
  <message>
   <source>A number, or all. A through run counts once, and so does a trip that takes the place of another. Unset, 10, or as many as a smaller budget needs.</source>
   <translation>便数、または all（すべて）です。直通運転は 1 便と数え、別の便に置き換える場合も 1 便と数えます。未設定なら 10 便、予算の削減に足りなければ必要なだけです。</translation>
  </message>
  <message>
   <source>A package could not be compiled. Install Python {best}, for which all come ready-built, or a C++ compiler and Python's headers; then set up again.</source>
   <translation>パッケージをコンパイルできませんでした。ビルド済みパッケージが揃っているPython {best} か、C++コンパイラとPythonのヘッダをインストールして、もう一度セットアップしてください。</translation>
  </message>
  <message>
   <source>A package's file is damaged or is not the original, so nothing was installed. Try again, or fill the folder of wheels again. The log names the package.</source>
   <translation>パッケージのファイルが壊れているか、配布元のものと一致しないため、何もインストールしませんでした。再試行するか、wheel のフォルダを作り直してください。パッケージ名はログにあります。</translation>
  </message>
  <message>
   <source>A page for each route</source>
   <translation>路線別の詳細</translation>
  </message>
  <message>
   <source>A pinned route is missing.</source>
   <translation>固定路線が含まれていません。</translation>
  </message>
  <message>
   <source>A plan was found for {count} vehicles: raise the range.</source>
   <translation>車両 {count} 台では計画が見つかりました。範囲を広げてください。</translation>
  </message>
  <message>
   <source>A plan was made for each number of vehicles.</source>
   <translation>車両数ごとに計画を作成しました。</translation>
  </message>
  <message>
   <source>A plan.json, a line layer or a GTFS feed of routes that the plan must hold as they are.</source>
   <translation>計画にそのまま含める路線の plan.json、ラインレイヤ、GTFS フィードのいずれかです。</translation>
  </message>
  <message>
   <source>A plan.json, a line layer or a GTFS feed.</source>
   <translation>plan.json、ラインレイヤ、GTFS フィードのいずれかです。</translation>
  </message>
  <message>
   <source>A plan.json, a line layer or a GTFS feed. The new plan is compared with them.</source>
   <translation>plan.json、ラインレイヤ、GTFS フィードのいずれかです。新しい計画と比較します。</translation>
  </message>
  <message>
   <source>A point for each area. Without them, nodes are placed where the people live.</source>
   <translation>各小地域の代表点です。指定しない場合は、人口の中心にノードを置きます。</translation>
  </message>
  <message>
   <source>A point layer of stops, with their names and, for GTFS-JP, their kana readings. A zone that has none stops at its node.</source>
   <translation>停留所名（GTFS-JP ではよみがなも）を持つポイントレイヤです。停留所のないゾーンではノードの位置に止まります。</translation>
  </message>
  <message>
   <source>A revision needs a web of stops. Build it from today's feed and the residents.</source>
   <translation>ダイヤ改正には停留所のスパイダーネットワークが必要です。現行のフィードと住民から作成してください。</translation>
  </message>
  <message>
   <source>A rider is taken to pay {fare}. The subsidy is the cost less the fares.</source>
   <translation>利用者1人あたりの運賃は{fare}としています。補助額は運行経費から運賃収入を引いた額です。</translation>
  </message>
  <message>
   <source>A road reaches a zone if it enters it or passes within this distance of its border.</source>
   <translation>道路がゾーン内を通るか、境界からこの距離以内を通れば、そのゾーンに通じているものとします。</translation>
  </message>
  <message>
   <source>A road that ends this near to another is joined to it, and areas this near share a border.</source>
   <translation>道路の端からこの距離以内にある道路は接続します。また、この距離以内の小地域は境界を接しているものとします。</translation>
  </message>
  <message>
   <source>A run is once round a circuit, or out and back. Hours, km and cost are means over Monday to Friday.</source>
   <translation>運行回数は、循環線は1周、その他は1往復を1回と数えます。時間・距離・経費は月〜金曜日の平均です。</translation>
  </message>
  <message>
   <source>A run of this plan does not fit between {start} and {end}, or a trip is longer than {option}. Lengthen them, or shorten the route.</source>
   <translation>この計画には、{start} から {end} の間に収まらない便か、{option} より長い便があります。これらを長くするか、系統を短くしてください。</translation>
  </message>
  <message>
   <source>A scheduler needs Dask, which is not installed. Add it with {command}, or leave the scheduler unset to use this computer's cores.</source>
   <translation>スケジューラを使うには Dask が必要ですが、インストールされていません。{command} で追加するか、スケジューラを未設定にしてこのコンピュータのコアを使ってください。</translation>
  </message>
  <message>
   <source>A search that learns tries this many plans, learns from the best of them, and tries again. The service model, the transfers model and the paper's method do so.</source>
   <translation>学習する探索では、この数の案を試し、良かった案から学んで、また試すことを繰り返します。学習するのは、運行計画モデル、乗換モデル、論文の方法です。</translation>
  </message>
  <message>
   <source>A service is a plan or a GTFS feed; given one alone, it is described. Journeys follow the real departure times. The workbook says for each settlement whether people can be at each place in the morning and get home again, and names every stop and settlement that loses service.</source>
   <translation>計画またはGTFSフィードを比較します。1つだけ指定すると、その現況をまとめます。移動は実際の時刻表に沿って調べます。ワークブックには、地区ごとに午前中に各目的施設へ行って帰れるかを示す表と、サービスが低下するすべての停留所・地区の一覧が入ります。</translation>
  </message>
  <message>
   <source>A service plan is made for working days. Choose {option} that include them.</source>
   <translation>運行計画は平日を対象にしています。{option} には平日を含むものを選んでください。</translation>
  </message>
  <message>
   <source>A service plan needs no other option. Made from today's feed, it keeps that feed's operator, fares, holidays, booked trips and weekend buses.</source>
   <translation>運行計画では、ほかの設定は不要です。現行の GTFS から作った計画は、その事業者、運賃、運休日、予約便、土日の便を引き継ぎます。</translation>
  </message>
  <message>
   <source>A service plan runs exactly its own runs, so {options} had no effect.</source>
   <translation>運行計画の便数はそのまま運行するため、{options} は使われませんでした。</translation>
  </message>
  <message>
   <source>A study needs a web and at least one period. Give {study} that has them, or {web} and {periods}.</source>
   <translation>スタディには、ネットワークと 1 つ以上の時点が必要です。それらを含む {study} か、{web} と {periods} を指定してください。</translation>
  </message>
  <message>
   <source>A study.toml, or the saved-study.toml of an earlier run. Options that you set replace its own.</source>
   <translation>study.toml、または以前の実行で保存された saved-study.toml です。指定したオプションは、ファイルの値より優先されます。</translation>
  </message>
  <message>
   <source>A table of boardings by route, by stop or by both. The demand is scaled to their total.</source>
   <translation>路線別、停留所別、またはその両方の乗車人数の表。需要をその合計に合わせて補正します。</translation>
  </message>
  <message>
   <source>A table of boardings by trip, route or stop. A well-used trip then moves by ten minutes at most.</source>
   <translation>便別・路線別・停留所別の乗車人数の表です。よく使われている便は、10 分までしか動かしません。</translation>
  </message>
  <message>
   <source>A table of when people want to be at a place and to leave it: name, arrive_from, arrive_to, leave_from, leave_to and weight. Unset, eight from the early train to the evening.</source>
   <translation>目的地に着きたい時間帯と、そこを出たい時間帯の表です。列は name、arrive_from、arrive_to、leave_from、leave_to、weight です。未指定なら、早朝の列車から夕方までの 8 種類です。</translation>
  </message>
  <message>
   <source>A table with one row for each period, in order. What a row leaves empty is as in the town today.</source>
   <translation>時点を 1 行ずつ順に並べた表です。空欄の項目は現在のまちと同じになります。</translation>
  </message>
  <message>
   <source>A trip needs two stops. Drop it instead.</source>
   <translation>便には停留所が 2 つ以上必要です。便そのものを減便してください。</translation>
  </message>
  <message>
   <source>A trip that is changed needs no lock: no suggestion touches it.</source>
   <translation>変更した便は提案の対象にならないため、固定は不要です。</translation>
  </message>
  <message>
   <source>A vehicle that stands for this long gives its driver a break. With 0, none is planned.</source>
   <translation>この時間以上の待機を休憩とみなします。0 なら休憩を設けません。</translation>
  </message>
  <message>
   <source>A web needs at least two stops, and there are {count}.</source>
   <translation>スパイダー網には停留所が2つ以上必要ですが、{count} か所しかありません。</translation>
  </message>
  <message>
   <source>A web needs at least two zones, and the layer has {count}.</source>
   <translation>ネットワークには2つ以上のゾーンが必要ですが、レイヤには {count} 件しかありません。</translation>
  </message>
  <message>
   <source>A web of the feed's stops, in place of the residents, places, zones and roads.</source>
   <translation>フィードの停留所から作ったスパイダーネットワークです。住民・目的施設・ゾーン・道路の代わりに使います。</translation>
  </message>
  <message>
   <source>A web or a plan that has them. Unset, they are those of the plan that is compared.</source>
   <translation>住民と目的施設を含むスパイダー網または計画です。未設定の場合は、比較する計画のものを使います。</translation>
  </message>
  <message>
   <source>A web.gpkg, or a folder with links.csv and optionally nodes.csv.</source>
   <translation>web.gpkg、または links.csv（と任意で nodes.csv）のあるフォルダです。</translation>
  </message>
  <message>
   <source>A year is all the dates of the timetable, weekends and holidays too.</source>
   <translation>年間の値は、土日・祝日を含むすべての運行日の合計です。</translation>
  </message>
  <message>
   <source>A year is this many mean working days. Unset, it is all the dates of the timetable's calendar.</source>
   <translation>1 年を、平均的な平日のこの日数分とします。未指定なら、時刻表の運行日すべてで計算します。</translation>
  </message>
  <message>
   <source>A year is {days} working days.</source>
   <translation>年間の平日を {days} 日としています。</translation>
  </message>
  <message>
   <source>A zip or a folder. The web is then made of its stops, and of the hops that its buses drive.</source>
   <translation>ZIPファイルまたはフォルダです。指定すると、その停留所とバスが走る区間からネットワークを作成します。</translation>
  </message>
  <message>
   <source>A3</source>
   <translation>A3</translation>
  </message>
  <message>
   <source>A4</source>
   <translation>A4</translation>
  </message>
  <message>
   <source>About the same</source>
   <translation>ほぼ同じ</translation>
  </message>
  <message>
   <source>About {count:,} searches are left, which will take about {minutes:,} min. You can stop the study, and run it again with the same output folder to go on.</source>
   <translation>残りの探索は約 {count:,} 回で、約 {minutes:,} 分かかります。中止しても、同じ出力フォルダで再実行すれば続きから進みます。</translation>
  </message>
  <message>
   <source>Access</source>
   <translation>アクセス率</translation>
  </message>
  <message>
   <source>Access is the share of the time from {start} to {end} at which one can be at a place, or set out for home, with at most {longest:g} minutes of walking, waiting and riding.</source>
   <translation>アクセス率とは、{start}〜{end}のうち、徒歩・待ち・乗車の合計{longest:g}分以内で目的施設に着ける、または帰宅できる時間帯の割合です。</translation>
  </message>
  <message>
   <source>Access, %</source>
   <translation>アクセス率（%）</translation>
  </message>
  <message>
   <source>Add a period</source>
   <translation>時点を追加</translation>
  </message>
  <message>
   <source>Add a stop at each place, and as few as bring most residents within a walk of one.</source>
   <translation>各目的施設に停留所を置き、なるべく少ない停留所で大半の住民が歩いて行けるようにします。</translation>
  </message>
  <message>
   <source>Add what Japan's standard (4th edition) asks for: kana readings, a fare, the corporate number.</source>
   <translation>GTFS-JP（第4版）が求める、よみがな、運賃、法人番号を加えます。</translation>
  </message>
  <message>
   <source>Add {trip}.</source>
   <translation>{trip}を増便します。</translation>
  </message>
  <message>
   <source>Added</source>
   <translation>増便</translation>
  </message>
  <message>
   <source>Added days of service</source>
   <translation>臨時の運行日</translation>
  </message>
  <message>
   <source>After</source>
   <translation>変更後</translation>
  </message>
  <message>
   <source>Ages</source>
   <translation>年齢別人口</translation>
  </message>
  <message>
   <source>Ages are known at {known:,} of the residents' {count:,} points. The rest get the town's mean.</source>
   <translation>住民の {count:,} 地点のうち {known:,} 地点で年齢がわかります。残りには町の平均を使います。</translation>
  </message>
  <message>
   <source>All</source>
   <translation>すべて</translation>
  </message>
  <message>
   <source>All boardings of today's buses in a year. The demand is scaled so that they carry as many.</source>
   <translation>現行のバスの年間の乗車人数。同じ人数になるように需要を補正します。</translation>
  </message>
  <message>
   <source>All by the quickest</source>
   <translation>全員が最速の経路</translation>
  </message>
  <message>
   <source>All figures</source>
   <translation>すべての指標</translation>
  </message>
  <message>
   <source>All files (*)</source>
   <translation>すべてのファイル (*)</translation>
  </message>
  <message>
   <source>All hazard areas</source>
   <translation>すべてのハザード区域</translation>
  </message>
  <message>
   <source>All hazard areas fail together</source>
   <translation>すべてのハザード区域が同時に被災する</translation>
  </message>
  <message>
   <source>All routes</source>
   <translation>全系統の発車時刻</translation>
  </message>
  <message>
   <source>All three are means over the places and over Monday to Friday, and leave out whoever can walk there.</source>
   <translation>いずれも、目的施設と月曜から金曜についての平均で、歩いて行ける人は除きます。</translation>
  </message>
  <message>
   <source>All {count:,} routes that keep the limits are considered.</source>
   <translation>制約を満たす全 {count:,} 路線を検討の対象にします。</translation>
  </message>
  <message>
   <source>All {count:,} routes were tried in its place.</source>
   <translation>{count:,}路線すべてを入れ替えて試しました。</translation>
  </message>
  <message>
   <source>All {zones} zones lie on a route.</source>
   <translation>{zones} ゾーンのすべてに路線が通ります。</translation>
  </message>
  <message>
   <source>Also divert, extend and shorten routes</source>
   <translation>路線の迂回・延伸・短縮も行う</translation>
  </message>
  <message>
   <source>Alter</source>
   <translation>手直し</translation>
  </message>
  <message>
   <source>Alter only the trips that are chosen, and not the whole route.</source>
   <translation>路線全体ではなく、選択中の便だけを変更します。</translation>
  </message>
  <message>
   <source>Alternatives, the best first</source>
   <translation>代替案（良い順）</translation>
  </message>
  <message>
   <source>Alternatives…</source>
   <translation>代替案…</translation>
  </message>
  <message>
   <source>An average trip of these routes would have more riders aboard than its {seats} seats: {routes}. Riders are modelled; if counts bear them out, use a larger bus or add runs.</source>
   <translation>次の系統では、平均的な便の車内人数が座席数 {seats} を超える見込みです: {routes}。利用者数はモデルによる推計です。乗降調査でも同様なら、車両を大きくするか増便してください。</translation>
  </message>
  <message>
   <source>An earlier release estimated these riders and costs. A report takes them from the timetable.</source>
   <translation>この利用者数と経費は、以前のバージョンによる推計です。報告書では、時刻表から計算し直します。</translation>
  </message>
  <message>
   <source>Areas</source>
   <translation>地区別</translation>
  </message>
  <message>
   <source>Arrival, min</source>
   <translation>到着（分）</translation>
  </message>
  <message>
   <source>As in the paper</source>
   <translation>論文の方法</translation>
  </message>
  <message>
   <source>As the town changes</source>
   <translation>まちの変化と路線再編</translation>
  </message>
  <message>
   <source>As today</source>
   <translation>現行どおり</translation>
  </message>
  <message>
   <source>Assumption</source>
   <translation>仮定</translation>
  </message>
  <message>
   <source>Assumption: {text}</source>
   <translation>仮定: {text}</translation>
  </message>
  <message>
   <source>Assumptions</source>
   <translation>前提条件</translation>
  </message>
  <message>
   <source>At least this many routes pass each required place. Unset, every route does, or one for the service model.</source>
   <translation>各必須地点を通る路線の最小数です。未設定なら全路線（運行計画モデルでは1路線）が通ります。</translation>
  </message>
  <message>
   <source>At least this share lives within the walking distance of a stop that is served: 0.9 is 90%. Unset, it is today's, or else as much as the budget allows, up to 95%.</source>
   <translation>バスが停まる停留所の徒歩圏に住む住民の割合の下限です（0.9は90%）。未設定なら現行と同じ割合、現行がなければ95%を上限に予算の許す範囲とします。</translation>
  </message>
  <message>
   <source>At least {needed} routes must change, but {option} is {limit}. Today's route {number} cannot stay: {reason}. Allow more changes or, if it can still be driven, turn on {excuse}.</source>
   <translation>少なくとも {needed} 本の路線を変更する必要がありますが、{option} は {limit} です。現行路線 {number} は残せません: {reason}。変更の上限を増やすか、まだ走行できる路線であれば {excuse} を有効にしてください。</translation>
  </message>
  <message>
   <source>At most this many of the plan's routes are not among today's.</source>
   <translation>現行路線にない路線をこの数以下にします。</translation>
  </message>
  <message>
   <source>At most this many plans are offered that are nearly as good and use other links.</source>
   <translation>ほぼ同じくらい良く、別のリンクを使う計画を、この数まで示します。</translation>
  </message>
  <message>
   <source>At most this many routes differ from those of the period before.</source>
   <translation>前の時点から変更する路線を、この本数までにします。</translation>
  </message>
  <message>
   <source>Attraction field</source>
   <translation>集客力のフィールド</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>自動</translation>
  </message>
  <message>
   <source>Automatic ({value})</source>
   <translation>自動（{value}）</translation>
  </message>
  <message>
   <source>Automatic takes them as junctions, unless the layer has a shared vertex at nearly all its junctions and marks no bridges. A marked bridge or tunnel never joins what it crosses.</source>
   <translation>「自動」では交差点として扱います。ただし、ほぼすべての交差点で頂点を共有し、橋の属性もないレイヤでは立体交差として扱います。橋やトンネルの属性がある道路は、交差する道路と接続しません。</translation>
  </message>
  <message>
   <source>Avoiding links</source>
   <translation>避けるリンク</translation>
  </message>
  <message>
   <source>Avoiding zones</source>
   <translation>避けるゾーン</translation>
  </message>
  <message>
   <source>Away from any stop</source>
   <translation>停留所から離れた地域</translation>
  </message>
  <message>
   <source>BUSWEB_PYTHON names {path}, which is not a file. Correct or remove it.</source>
   <translation>BUSWEB_PYTHON に指定された {path} はファイルではありません。修正するか削除してください。</translation>
  </message>
  <message>
   <source>Be at a zone by</source>
   <translation>到着希望時刻</translation>
  </message>
  <message>
   <source>Be there by</source>
   <translation>到着したい時刻</translation>
  </message>
  <message>
   <source>Bear in mind</source>
   <translation>留意点</translation>
  </message>
  <message>
   <source>Before</source>
   <translation>変更前</translation>
  </message>
  <message>
   <source>Before and after</source>
   <translation>再編前後の比較</translation>
  </message>
  <message>
   <source>Before and after: {name}</source>
   <translation>再編前後の比較：{name}</translation>
  </message>
  <message>
   <source>Before the first plan</source>
   <translation>はじめに</translation>
  </message>
  <message>
   <source>Below zero, the stand-by plan carries more riders than the plan.</source>
   <translation>負の値は、代替計画の利用者数が元の計画より多いことを示します。</translation>
  </message>
  <message>
   <source>Best after {seconds:.1f} s: ease {gain:+.1%}, with {hours:.1f} vehicle-hours a day.</source>
   <translation>{seconds:.1f} 秒時点の最良: 行きやすさ {gain:+.1%}、1 日 {hours:.1f} 台時。</translation>
  </message>
  <message>
   <source>Best objective after {seconds:.0f} s: {objective:.6g}</source>
   <translation>{seconds:.0f} 秒時点の最良の目的関数値: {objective:.6g}</translation>
  </message>
  <message>
   <source>Best plan</source>
   <translation>最良の計画</translation>
  </message>
  <message>
   <source>Best plan so far</source>
   <translation>その時点の最良の計画</translation>
  </message>
  <message>
   <source>Best so far: {value:.4g} ({objective}).</source>
   <translation>現在の最良値は {value:.4g}（{objective}）です。</translation>
  </message>
  <message>
   <source>Better off</source>
   <translation>便利になる</translation>
  </message>
  <message>
   <source>Boardings</source>
   <translation>乗車人数</translation>
  </message>
  <message>
   <source>Boardings a day</source>
   <translation>1 日の乗車人数</translation>
  </message>
  <message>
   <source>Book by phone</source>
   <translation>要電話予約</translation>
  </message>
  <message>
   <source>Booked by phone</source>
   <translation>予約制</translation>
  </message>
  <message>
   <source>Bound</source>
   <translation>限界値</translation>
  </message>
  <message>
   <source>Bound on the objective</source>
   <translation>目的関数の限界値</translation>
  </message>
  <message>
   <source>Bound: no plan is better</source>
   <translation>限界値（これより良い計画はない）</translation>
  </message>
  <message>
   <source>Branches were left out: {count}.</source>
   <translation>枝線 {count} 本を除きました。</translation>
  </message>
  <message>
   <source>Break, {minutes} min</source>
   <translation>休憩 {minutes} 分</translation>
  </message>
  <message>
   <source>Breaks</source>
   <translation>休憩時間</translation>
  </message>
  <message>
   <source>Bridge or level field</source>
   <translation>橋・階層のフィールド</translation>
  </message>
  <message>
   <source>Brisk</source>
   <translation>簡易</translation>
  </message>
  <message>
   <source>Budget of route time</source>
   <translation>総路線所要時間の上限</translation>
  </message>
  <message>
   <source>Build spider web</source>
   <translation>スパイダーネットワークを作成</translation>
  </message>
  <message>
   <source>Building on Python {version} at {path}.</source>
   <translation>{path} のPython {version} を使います。</translation>
  </message>
  <message>
   <source>Builds a spider web, makes its demand, and plans the routes. Give zones or, under Advanced Parameters, today's timetable and the residents. Without an OD table, demand is estimated. If a message names a setting that is not here, open the model in the model designer and set it on its step.</source>
   <translation>ネットワークと需要を作成し、路線を計画します。ゾーンを指定するか、詳細パラメータで現行ダイヤと住民を指定してください。OD 表がなければ需要を推計します。ここにない設定がメッセージに出たら、モデルデザイナーでモデルを開き、該当するステップで設定してください。</translation>
  </message>
  <message>
   <source>Bus</source>
   <translation>バス</translation>
  </message>
  <message>
   <source>Bus plan</source>
   <translation>バス計画</translation>
  </message>
  <message>
   <source>Bus planning</source>
   <translation>バス路線計画</translation>
  </message>
  <message>
   <source>Bus planning panel</source>
   <translation>バス路線計画パネル</translation>
  </message>
  <message>
   <source>Bus route plan</source>
   <translation>バス路線計画</translation>
  </message>
  <message>
   <source>Bus routes</source>
   <translation>バス路線</translation>
  </message>
  <message>
   <source>Buses / drivers</source>
   <translation>車両 / 運転者</translation>
  </message>
  <message>
   <source>Buses a day</source>
   <translation>1日の運行回数</translation>
  </message>
  <message>
   <source>Buses also run on {dates}.</source>
   <translation>{dates} も運行します。</translation>
  </message>
  <message>
   <source>Buses also stop on request between stops: {stretches}.</source>
   <translation>次の区間は、停留所以外でも乗り降りできます（フリー乗降）: {stretches}</translation>
  </message>
  <message>
   <source>By its name, {field} is not in km/h, and is multiplied by {factor:.3g}.</source>
   <translation>{field} は名前から km/h ではないと判断し、{factor:.3g} 倍しました。</translation>
  </message>
  <message>
   <source>By its objective, the plan is {gain:.1%} better than today's routes.</source>
   <translation>目的関数で比べると、本計画は現行路線より {gain:.1%} 優れています。</translation>
  </message>
  <message>
   <source>By its objective, the plan is {gain:.1%} worse than today's routes.</source>
   <translation>目的関数で比べると、本計画は現行路線より {gain:.1%} 劣ります。</translation>
  </message>
  <message>
   <source>By route, the model puts {share:.0%} of the riders in the wrong place. Furthest off: {rows}.</source>
   <translation>路線別では、モデルの利用者の {share:.0%} が実績とずれています。ずれの大きい路線：{rows}。</translation>
  </message>
  <message>
   <source>By stop, the model puts {share:.0%} of the riders in the wrong place. Furthest off: {rows}.</source>
   <translation>停留所別では、モデルの利用者の {share:.0%} が実績とずれています。ずれの大きい停留所：{rows}。</translation>
  </message>
  <message>
   <source>By {path}, a bus runs at {speed:.3g} km/h. Check that its lengths are in km and its times in minutes, or put their units in the headings, as in length_m or time_s.</source>
   <translation>{path} によると、バスの速度は {speed:.3g} km/h になります。距離が km、時間が分であることを確かめるか、length_m や time_s のように見出しに単位を入れてください。</translation>
  </message>
  <message>
   <source>CSV files (*.csv)</source>
   <translation>CSVファイル (*.csv)</translation>
  </message>
  <message>
   <source>Can make a day trip</source>
   <translation>日帰りできる住民</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>キャンセル</translation>
  </message>
  <message>
   <source>Cancelled before any valid plan was found.</source>
   <translation>有効な計画が見つかる前に中止しました。</translation>
  </message>
  <message>
   <source>Cancelled.</source>
   <translation>中止しました。</translation>
  </message>
  <message>
   <source>Candidate routes</source>
   <translation>候補路線</translation>
  </message>
  <message>
   <source>Census small areas are usually too fine to plan on: merge them to about 25 zones. To use the web in the next step, choose its Links layer.</source>
   <translation>国勢調査の小地域は計画には細かすぎることが多いため、25ゾーン程度に統合してください。次の手順でこのネットワークを使うには、「リンク」レイヤを選びます。</translation>
  </message>
  <message>
   <source>Centre</source>
   <translation>中心拠点</translation>
  </message>
  <message>
   <source>Centroids</source>
   <translation>代表点</translation>
  </message>
  <message>
   <source>Centroids are matched to areas by their field {field}.</source>
   <translation>代表点をフィールド {field} で小地域に対応付けます。</translation>
  </message>
  <message>
   <source>Centroids have no field of area ids, and are matched to the areas that they lie in.</source>
   <translation>代表点に小地域IDのフィールドがないため、位置で小地域に対応付けます。</translation>
  </message>
  <message>
   <source>Centroids that belong to no area, and are not used: {count}.</source>
   <translation>どの小地域にも属さない代表点 {count} 件は使いません。</translation>
  </message>
  <message>
   <source>Centroids: these areas have several points: {areas}. Keep one for each.</source>
   <translation>代表点: 次の小地域には点が複数あります: {areas}。1つずつにしてください。</translation>
  </message>
  <message>
   <source>Change in load</source>
   <translation>区間輸送量の変化</translation>
  </message>
  <message>
   <source>Change in riders a day</source>
   <translation>1 日の利用者数の増減</translation>
  </message>
  <message>
   <source>Change to vehicle {vehicle}.</source>
   <translation>{vehicle} 号車に乗り換える。</translation>
  </message>
  <message>
   <source>Change {trip} to {way}, leaving at {time}.</source>
   <translation>{trip}を {time} 発とし、経路を変えます（{way}）。</translation>
  </message>
  <message>
   <source>Change, and what it does</source>
   <translation>変更とその効果</translation>
  </message>
  <message>
   <source>Changes</source>
   <translation>変更</translation>
  </message>
  <message>
   <source>Changes allowed</source>
   <translation>変更する便の上限</translation>
  </message>
  <message>
   <source>Changes of bus a day</source>
   <translation>1 日の乗換人数</translation>
  </message>
  <message>
   <source>Changes or goes</source>
   <translation>変更または廃止</translation>
  </message>
  <message>
   <source>Changes to the bus timetable</source>
   <translation>バスのダイヤ改正のお知らせ</translation>
  </message>
  <message>
   <source>Changes to today's routes</source>
   <translation>現行路線の変更</translation>
  </message>
  <message>
   <source>Chart</source>
   <translation>グラフ</translation>
  </message>
  <message>
   <source>Check in your data</source>
   <translation>データの確認事項</translation>
  </message>
  <message>
   <source>Check installation</source>
   <translation>インストールを確認</translation>
  </message>
  <message>
   <source>Checking the packages</source>
   <translation>パッケージを確認しています</translation>
  </message>
  <message>
   <source>Checking whether any plan keeps the limits</source>
   <translation>制約を満たす計画が存在するか確認しています</translation>
  </message>
  <message>
   <source>Choose a file</source>
   <translation>ファイルを選択</translation>
  </message>
  <message>
   <source>Choose a file…</source>
   <translation>ファイルを選択…</translation>
  </message>
  <message>
   <source>Choose a layer</source>
   <translation>レイヤを選択</translation>
  </message>
  <message>
   <source>Choose a layer or file</source>
   <translation>レイヤかファイル</translation>
  </message>
  <message>
   <source>Choose among the stops or zones of the last plan or sketch</source>
   <translation>直前の計画またはスケッチの停留所・ゾーンから選ぶ</translation>
  </message>
  <message>
   <source>Choose new stops</source>
   <translation>新しい停留所を自動で選ぶ</translation>
  </message>
  <message>
   <source>Choose some trips in the timetable first.</source>
   <translation>先に時刻表で便を選んでください。</translation>
  </message>
  <message>
   <source>Choose the Links layer of a web, or its file. Every limit is kept; where that cannot be done, the message says why and what would help.</source>
   <translation>ネットワークのリンクレイヤか、そのファイルを選びます。制約はすべて守られます。守れない場合は、その理由と対処方法をメッセージで示します。</translation>
  </message>
  <message>
   <source>Choose the web and add a column for each period, with its own closures, population, OD table or fleet. What a period leaves empty is as in the town today.</source>
   <translation>ネットワークを選び、時点ごとに列を追加して、通行止め、人口、OD表、車両数を入力します。空欄の項目は現在のまちと同じになります。</translation>
  </message>
  <message>
   <source>Choose three files, and then one of the two jobs below. Or try a synthetic town first.</source>
   <translation>3 つのファイルを選び、下のどちらかのボタンを押してください。架空のまちで試すこともできます。</translation>
  </message>
  <message>
   <source>Choose your town's zones and press Plan, or try a synthetic town first.</source>
   <translation>ゾーンを選んで「計画」を押してください。架空のまちで試すこともできます。</translation>
  </message>
  <message>
   <source>Choose {feed}. A town that has none can tick {choose} under "{section}".</source>
   <translation>{feed}を選んでください。GTFS がない場合は、「{section}」の{choose}にチェックを入れます。</translation>
  </message>
  <message>
   <source>Choosing the stops</source>
   <translation>停留所を選んでいます</translation>
  </message>
  <message>
   <source>Chosen trips</source>
   <translation>選択中の便のみ</translation>
  </message>
  <message>
   <source>Circuit from {first}</source>
   <translation>{first} 発着の循環</translation>
  </message>
  <message>
   <source>Clear</source>
   <translation>消去</translation>
  </message>
  <message>
   <source>Click a run to see it on the map. Best figures are bold, and settings that differ are shaded.</source>
   <translation>列をクリックすると、その案を地図に表示します。太字は最も良い値、色付きの行は案ごとに異なる設定です。</translation>
  </message>
  <message>
   <source>Click a stop for the route to call at, or anywhere else for a new stop.</source>
   <translation>立ち寄る停留所をクリックします。ほかの場所をクリックすると、停留所を新設します。</translation>
  </message>
  <message>
   <source>Click a stop or a home on the map.</source>
   <translation>地図で停留所か居住地をクリックしてください。</translation>
  </message>
  <message>
   <source>Click a zone to go on to it, or a stop to take it out. Shift+click makes a detour; right-click ends the route.</source>
   <translation>ゾーンをクリックすると路線を延ばし、停留所をクリックすると外します。Shift+クリックで経由地を追加、右クリックで終了します。</translation>
  </message>
  <message>
   <source>Click its stops in order, and the first again for a circuit. Right-click to finish.</source>
   <translation>停留所を順にクリックします。循環なら最初の停留所に戻ります。右クリックで確定します。</translation>
  </message>
  <message>
   <source>Click on the map to begin a route. To alter a route, choose it in the table.</source>
   <translation>地図をクリックすると路線を描き始めます。手直しする路線は表から選びます。</translation>
  </message>
  <message>
   <source>Click the stop that the route is to skip.</source>
   <translation>停まらないようにする停留所をクリックします。</translation>
  </message>
  <message>
   <source>Click the stop, and then its new place.</source>
   <translation>停留所をクリックし、続けて移設先をクリックします。</translation>
  </message>
  <message>
   <source>Click the stop, or the new place, at which it is to end.</source>
   <translation>新しい終点にする停留所か場所をクリックします。</translation>
  </message>
  <message>
   <source>Click where you set out.</source>
   <translation>出発する場所をクリックします。</translation>
  </message>
  <message>
   <source>Close</source>
   <translation>閉じる</translation>
  </message>
  <message>
   <source>Closed links</source>
   <translation>通行止めのリンク</translation>
  </message>
  <message>
   <source>Closed network, or another Python</source>
   <translation>閉域ネットワーク、または別のPythonを使う場合</translation>
  </message>
  <message>
   <source>Closing the roads in {name}</source>
   <translation>{name} の道路を通行止めにしています</translation>
  </message>
  <message>
   <source>Closures</source>
   <translation>通行止め</translation>
  </message>
  <message>
   <source>Closures cannot be placed on a web that has no geographic coordinates.</source>
   <translation>地理座標のないネットワークには通行止めを設定できません。</translation>
  </message>
  <message>
   <source>Collecting the packages</source>
   <translation>パッケージを取得しています</translation>
  </message>
  <message>
   <source>Column that counts the residents</source>
   <translation>住民数の列</translation>
  </message>
  <message>
   <source>Comma: 1,5</source>
   <translation>カンマ: 1,5</translation>
  </message>
  <message>
   <source>Compare</source>
   <translation>比較</translation>
  </message>
  <message>
   <source>Compare fleet sizes</source>
   <translation>車両数の比較</translation>
  </message>
  <message>
   <source>Compare two services</source>
   <translation>2つの運行を比較</translation>
  </message>
  <message>
   <source>Compare two services, each a plan or a GTFS feed: who gains, who loses, and what it costs.</source>
   <translation>2つの運行（計画またはGTFSフィード）について、便利になる人、不便になる人、経費を比較します。</translation>
  </message>
  <message>
   <source>Compiling Graphillion, which takes some minutes</source>
   <translation>Graphillion をコンパイルしています（数分かかります）</translation>
  </message>
  <message>
   <source>Compiling the search for this computer</source>
   <translation>このコンピュータ用に探索プログラムをコンパイルしています</translation>
  </message>
  <message>
   <source>Compiling the solver for this computer</source>
   <translation>このコンピュータ向けにソルバーをコンパイルしています</translation>
  </message>
  <message>
   <source>Compiling: about {share:.0%} done</source>
   <translation>コンパイル中：約 {share:.0%} 完了</translation>
  </message>
  <message>
   <source>Contents</source>
   <translation>目次</translation>
  </message>
  <message>
   <source>Convergence</source>
   <translation>収束</translation>
  </message>
  <message>
   <source>Coordinate system of layers that have none</source>
   <translation>座標参照系のないレイヤの座標参照系</translation>
  </message>
  <message>
   <source>Copy the chosen trips to an hour later</source>
   <translation>選択中の便を 1 時間後に複製する</translation>
  </message>
  <message>
   <source>Copy the table</source>
   <translation>表をコピー</translation>
  </message>
  <message>
   <source>Copy this scenario</source>
   <translation>この案を複製</translation>
  </message>
  <message>
   <source>Cost a day</source>
   <translation>1 日の運行経費</translation>
  </message>
  <message>
   <source>Cost a day ({currency})</source>
   <translation>1 日の運行経費（{currency}）</translation>
  </message>
  <message>
   <source>Cost a year</source>
   <translation>年間の運行経費</translation>
  </message>
  <message>
   <source>Cost per rider</source>
   <translation>利用者 1 人あたりの経費</translation>
  </message>
  <message>
   <source>Cost recovery</source>
   <translation>収支率</translation>
  </message>
  <message>
   <source>Cost recovery, %</source>
   <translation>収支率（%）</translation>
  </message>
  <message>
   <source>Cost, fares and subsidy</source>
   <translation>経費・運賃収入・補助額</translation>
  </message>
  <message>
   <source>Cost, {currency}</source>
   <translation>経費 {currency}</translation>
  </message>
  <message>
   <source>Costs are {km:g} per km and {hour:g} per vehicle-hour, for {trips:g} round trips a day.</source>
   <translation>経費は、1 km あたり {km:g}、車両 1 時間あたり {hour:g}、1 日 {trips:g} 往復として計算しています。</translation>
  </message>
  <message>
   <source>Costs are {km:g} {currency} per km and {hour:g} per vehicle-hour.</source>
   <translation>費用は 1 km あたり {km:g} {currency}、車両1時間あたり {hour:g} です。</translation>
  </message>
  <message>
   <source>Costs are {km} for each km and {hour} for each hour, in service or running empty.</source>
   <translation>運行経費は、回送を含めて 1 km あたり{km}、1 時間あたり{hour}として計算しています。</translation>
  </message>
  <message>
   <source>Count candidate routes</source>
   <translation>候補路線を数える</translation>
  </message>
  <message>
   <source>Count the routes within the limits, and draw some of them.</source>
   <translation>制約を満たす路線を数え、その一部を抽出します。</translation>
  </message>
  <message>
   <source>Counted</source>
   <translation>実績</translation>
  </message>
  <message>
   <source>Counted riders</source>
   <translation>乗車実績</translation>
  </message>
  <message>
   <source>Counts all routes within the limits, without listing them, and draws some at random.</source>
   <translation>制約を満たすすべての路線を、列挙せずに数え、一部を無作為に抽出します。</translation>
  </message>
  <message>
   <source>Crossings without a shared vertex that become junctions: {count:,}.</source>
   <translation>頂点を共有しない交差 {count:,} か所を交差点として扱います。</translation>
  </message>
  <message>
   <source>Currency</source>
   <translation>通貨</translation>
  </message>
  <message>
   <source>Cut off</source>
   <translation>行けなくなる</translation>
  </message>
  <message>
   <source>Cut off from an outing</source>
   <translation>行けなくなる外出がある</translation>
  </message>
  <message>
   <source>Cut off from the main network</source>
   <translation>主要な路線網から孤立</translation>
  </message>
  <message>
   <source>Dask scheduler</source>
   <translation>Dask スケジューラ</translation>
  </message>
  <message>
   <source>Data credits</source>
   <translation>データの出典</translation>
  </message>
  <message>
   <source>Data: {sources}</source>
   <translation>出典: {sources}</translation>
  </message>
  <message>
   <source>Date</source>
   <translation>日付</translation>
  </message>
  <message>
   <source>Dates, comma-separated, on which no bus runs.</source>
   <translation>運休する日付をカンマ区切りで指定します。</translation>
  </message>
  <message>
   <source>Dates, comma-separated, on which the daily buses run although it is a weekend or a holiday.</source>
   <translation>土日や祝日でも毎日運行の便を走らせる日付を、カンマで区切って並べます。</translation>
  </message>
  <message>
   <source>Dates: {dates}</source>
   <translation>運行日: {dates}</translation>
  </message>
  <message>
   <source>Day trip</source>
   <translation>日帰り</translation>
  </message>
  <message>
   <source>Day trip to {place}</source>
   <translation>{place}への日帰り</translation>
  </message>
  <message>
   <source>Days</source>
   <translation>運行日</translation>
  </message>
  <message>
   <source>Days a year</source>
   <translation>年間日数</translation>
  </message>
  <message>
   <source>Days of service</source>
   <translation>運行する曜日</translation>
  </message>
  <message>
   <source>Days that the counts cover</source>
   <translation>乗車実績の集計日数</translation>
  </message>
  <message>
   <source>Days without service</source>
   <translation>運休日</translation>
  </message>
  <message>
   <source>Decay time</source>
   <translation>減衰時間</translation>
  </message>
  <message>
   <source>Decimal mark</source>
   <translation>小数点の記号</translation>
  </message>
  <message>
   <source>Delete the chosen route</source>
   <translation>選択した路線を削除</translation>
  </message>
  <message>
   <source>Delete the sketch</source>
   <translation>スケッチを削除する</translation>
  </message>
  <message>
   <source>Delete this scenario</source>
   <translation>この案を削除</translation>
  </message>
  <message>
   <source>Demand</source>
   <translation>需要</translation>
  </message>
  <message>
   <source>Demand and travel times were drawn {count} times, and the best plan was sought for each draw.</source>
   <translation>需要と所要時間を {count} 通り無作為に生成し、それぞれについて最良の計画を探索しました。</translation>
  </message>
  <message>
   <source>Demand comes from an OD table.</source>
   <translation>需要は OD表によります。</translation>
  </message>
  <message>
   <source>Demand factor</source>
   <translation>需要の倍率</translation>
  </message>
  <message>
   <source>Demand is estimated</source>
   <translation>需要は推計値</translation>
  </message>
  <message>
   <source>Demand is estimated by a model, not surveyed, and so is every figure of riders in this report.</source>
   <translation>需要は調査結果ではなくモデルによる推計です。したがって、本報告書の利用者数はすべて推計値です。</translation>
  </message>
  <message>
   <source>Demand is estimated.</source>
   <translation>需要は推計値です。</translation>
  </message>
  <message>
   <source>Demand table</source>
   <translation>需要表</translation>
  </message>
  <message>
   <source>Departures</source>
   <translation>始発〜最終</translation>
  </message>
  <message>
   <source>Departures from {stop}</source>
   <translation>{stop}の発車時刻</translation>
  </message>
  <message>
   <source>Depot</source>
   <translation>車庫</translation>
  </message>
  <message>
   <source>Design anew</source>
   <translation>白紙から設計する</translation>
  </message>
  <message>
   <source>Destination column</source>
   <translation>到着地の列</translation>
  </message>
  <message>
   <source>Detour factor</source>
   <translation>迂回率</translation>
  </message>
  <message>
   <source>Diagram</source>
   <translation>ダイヤグラム</translation>
  </message>
  <message>
   <source>Difference</source>
   <translation>増減</translation>
  </message>
  <message>
   <source>Direct: nobody changes buses</source>
   <translation>直通: 乗換なし</translation>
  </message>
  <message>
   <source>Direction</source>
   <translation>方向</translation>
  </message>
  <message>
   <source>Distance, km</source>
   <translation>距離（km）</translation>
  </message>
  <message>
   <source>Distance, m</source>
   <translation>距離（m）</translation>
  </message>
  <message>
   <source>Do not merge</source>
   <translation>統合しない</translation>
  </message>
  <message>
   <source>Double-click to see its trips.</source>
   <translation>ダブルクリックで便を表示します。</translation>
  </message>
  <message>
   <source>Downloading Python {version}</source>
   <translation>Python {version} をダウンロードしています</translation>
  </message>
  <message>
   <source>Drag a trip to move it, or use the arrow keys. The wheel zooms.</source>
   <translation>便はドラッグか矢印キーで動かせます。ホイールで拡大・縮小します。</translation>
  </message>
  <message>
   <source>Draw a route</source>
   <translation>路線を描く</translation>
  </message>
  <message>
   <source>Draw this many different routes at random from those counted.</source>
   <translation>数えた路線の中から、重複なしでこの数だけ無作為に抽出します。</translation>
  </message>
  <message>
   <source>Drawn routes</source>
   <translation>抽出した路線</translation>
  </message>
  <message>
   <source>Draws</source>
   <translation>ケース</translation>
  </message>
  <message>
   <source>Draws the raster and tile layers that are ticked in the project under every map.</source>
   <translation>プロジェクトでチェックされているラスタレイヤとタイルレイヤを、すべての地図の背景に表示します。</translation>
  </message>
  <message>
   <source>Driver</source>
   <translation>運転者</translation>
  </message>
  <message>
   <source>Driver {number}</source>
   <translation>運転者 {number}</translation>
  </message>
  <message>
   <source>Driver's break</source>
   <translation>運転者の休憩時間</translation>
  </message>
  <message>
   <source>Drivers</source>
   <translation>運転者数</translation>
  </message>
  <message>
   <source>Drivers, with their vehicles' numbers</source>
   <translation>運転者別（数字は号車）</translation>
  </message>
  <message>
   <source>Driving</source>
   <translation>運転時間</translation>
  </message>
  <message>
   <source>Drop the chosen trips (Delete)</source>
   <translation>選択中の便を減便する（Delete）</translation>
  </message>
  <message>
   <source>Drop {trip}.</source>
   <translation>{trip}を減便します。</translation>
  </message>
  <message>
   <source>Dropped</source>
   <translation>減便</translation>
  </message>
  <message>
   <source>Duties for other programs (TODS)</source>
   <translation>他のソフト向けの仕業データ（TODS）</translation>
  </message>
  <message>
   <source>Each allows all that the one before it does.</source>
   <translation>後の選択肢は、前の選択肢の変更もすべて含みます。</translation>
  </message>
  <message>
   <source>Each connection that the buses have with these trains is kept, unless wished times pick some.</source>
   <translation>この列車と今ある接続をすべて保ちます。希望時刻で列車を選んだ場合は、その列車だけです。</translation>
  </message>
  <message>
   <source>Each dot stands for the people who live there. The darker it is, the greater their ease.</source>
   <translation>点は、そこに住む人を表します。色が濃いほど、行きやすさが高いことを示します。</translation>
  </message>
  <message>
   <source>Each dot stands for the people who live there. They are worse off if, on any kind of day, they lose their stop, or their ease for one outing or one place falls by over {share:.0%} and {points:g} points. They are cut off if they lose over half of an outing.</source>
   <translation>点は、そこに住む人を表します。いずれかの運行日に、停留所がなくなるか、ある外出または目的施設への行きやすさが {share:.0%} かつ {points:g} ポイントを超えて下がる人を「不便になる」とします。ある外出の行きやすさが半分未満になる人は「行けなくなる」とします。</translation>
  </message>
  <message>
   <source>Each failure was tried on its own: first with the routes as they are, then with a stand-by plan made for it.</source>
   <translation>寸断を 1 件ずつ想定し、路線をそのままにした場合と、その寸断に備えた代替計画の場合を計算しました。</translation>
  </message>
  <message>
   <source>Each figure is read as the boardings of one day on which its buses run.</source>
   <translation>各数値を、運行日1日あたりの乗車人数として読みます。</translation>
  </message>
  <message>
   <source>Each figure is read as the total of the number of days that its row gives.</source>
   <translation>各数値を、その行にある日数分の合計として読みます。</translation>
  </message>
  <message>
   <source>Each figure is read as the total of {days:.3g} days of the calendar.</source>
   <translation>各数値を、暦の {days:.3g} 日間の合計として読みます。</translation>
  </message>
  <message>
   <source>Each kind of day gets a chart, and each driver a sheet to print. Only the limits on one day are checked, and not those on a week or a month.</source>
   <translation>運行日の種類ごとの図と、運転者ごとの印刷用の仕業表を作ります。確認するのは 1 日の基準だけで、週や月の基準は確認しません。</translation>
  </message>
  <message>
   <source>Each of today's journeys can still be made, within {minutes} minutes of its time.</source>
   <translation>今できる移動はすべて、{minutes} 分以内の違いで引き続きできます。</translation>
  </message>
  <message>
   <source>Each period is planned from the one before, and compared with keeping the old routes.</source>
   <translation>各時点の計画は直前の時点の計画をもとに作成し、旧路線を維持した場合と比較しています。</translation>
  </message>
  <message>
   <source>Each period starts with [[period]], in double brackets.</source>
   <translation>各時点は、二重の角かっこの [[period]] で始めてください。</translation>
  </message>
  <message>
   <source>Each period takes {count} cells: {keys}.</source>
   <translation>1 つの時点には {count} 個のセルが必要です: {keys}。</translation>
  </message>
  <message>
   <source>Each plan is the most efficient for its fleet, so more vehicles need not carry more riders.</source>
   <translation>各計画はその車両数で最も効率の良いものなので、車両が増えても利用者数が増えるとは限りません。</translation>
  </message>
  <message>
   <source>Each step has a map of the routes that go and come, and a plan of its own. With the service model, the routes that stay keep today's timetable, within today's fleet and hours.</source>
   <translation>各段階に、廃止される路線と新設される路線の地図と、その段階の計画が付きます。運行計画モデルでは、残る路線は現行のダイヤを保ち、現行の車両数と運行時間の範囲に収めます。</translation>
  </message>
  <message>
   <source>Each stop stands at its zone's node. Before you publish the feed, give a stop layer.</source>
   <translation>停留所は各ゾーンのノードの位置にあります。GTFS データを公開する前に、停留所レイヤを指定してください。</translation>
  </message>
  <message>
   <source>Each zone has one stop, and routes run both ways.</source>
   <translation>停留所は各ゾーンに 1 か所とし、路線は往復で運行します。</translation>
  </message>
  <message>
   <source>Earlier runs</source>
   <translation>前の案</translation>
  </message>
  <message>
   <source>Ease</source>
   <translation>行きやすさ</translation>
  </message>
  <message>
   <source>Ease after</source>
   <translation>改正後</translation>
  </message>
  <message>
   <source>Ease against today</source>
   <translation>行きやすさの現行比</translation>
  </message>
  <message>
   <source>Ease is how well the timetable meets wishes to be at a place's door, and to leave it again, for these outings: {outings}. It is 100% for no time at all, and 0 from two hours of walking, waiting and riding.</source>
   <translation>行きやすさは、目的施設に着きたい時刻と帰りたい時刻に、ダイヤがどれだけ合っているかを表します。対象の外出は、{outings}です。徒歩・待ち・乗車の合計が 0 分なら 100%、2 時間以上なら 0 です。</translation>
  </message>
  <message>
   <source>Ease today</source>
   <translation>行きやすさ（現行）</translation>
  </message>
  <message>
   <source>Ease, %</source>
   <translation>行きやすさ（%）</translation>
  </message>
  <message>
   <source>Ease, alone</source>
   <translation>単独での行きやすさ</translation>
  </message>
  <message>
   <source>Ease: {outing}</source>
   <translation>行きやすさ：{outing}</translation>
  </message>
  <message>
   <source>Easier journeys</source>
   <translation>移動をしやすくする</translation>
  </message>
  <message>
   <source>Edit today's timetable, and have small changes suggested</source>
   <translation>現行ダイヤを編集し、小さな変更の提案を受けます</translation>
  </message>
  <message>
   <source>Effort of each search</source>
   <translation>各探索の深さ</translation>
  </message>
  <message>
   <source>Either way nobody may be worse off, unless a smaller budget leaves no choice.</source>
   <translation>どちらの場合も、予算の削減でやむを得ないとき以外は、不便になる人を出しません。</translation>
  </message>
  <message>
   <source>Empty (km)</source>
   <translation>回送 (km)</translation>
  </message>
  <message>
   <source>Empty (min)</source>
   <translation>回送 (分)</translation>
  </message>
  <message>
   <source>Empty features without an id left out: {count}.</source>
   <translation>IDのない空の地物を {count} 件除外しました。</translation>
  </message>
  <message>
   <source>Empty running</source>
   <translation>回送</translation>
  </message>
  <message>
   <source>Encoding of the OD table</source>
   <translation>OD表の文字コード</translation>
  </message>
  <message>
   <source>End of the service day</source>
   <translation>運行終了時刻</translation>
  </message>
  <message>
   <source>End to end, the routes take {route_min:,.0f} minutes in all. At {round_trips:g} round trips on each, they run {hours:,.1f} hours and cost {cost} a day. A timetable with other numbers of trips has another cost.</source>
   <translation>路線の片道所要時間の合計は{route_min:,.0f}分です。各路線を{round_trips:g}往復すると、1日の運行時間は{hours:,.1f}時間、経費は{cost}です。便数の異なる時刻表では経費も異なります。</translation>
  </message>
  <message>
   <source>End zones</source>
   <translation>終点ゾーン</translation>
  </message>
  <message>
   <source>Ends at</source>
   <translation>終了</translation>
  </message>
  <message>
   <source>English</source>
   <translation>英語</translation>
  </message>
  <message>
   <source>Enumerating the candidate routes</source>
   <translation>候補路線を列挙しています</translation>
  </message>
  <message>
   <source>Estimate from population</source>
   <translation>人口から推計する</translation>
  </message>
  <message>
   <source>Estimate it</source>
   <translation>なし（推計）</translation>
  </message>
  <message>
   <source>Estimated</source>
   <translation>推計</translation>
  </message>
  <message>
   <source>Estimating the demand</source>
   <translation>需要を推計しています</translation>
  </message>
  <message>
   <source>Even new routes leave trips slower</source>
   <translation>路線を見直しても所要時間が延びる</translation>
  </message>
  <message>
   <source>Every bus has arrived by this time. Unset, it is today's, or else 19:00.</source>
   <translation>すべての便がこの時刻までに到着します。未設定なら現行と同じ、現行がなければ19:00です。</translation>
  </message>
  <message>
   <source>Every bus has arrived by this time. Write 25:00 for one o'clock at night.</source>
   <translation>すべての便がこの時刻までに到着します。深夜 1 時は 25:00 と書きます。</translation>
  </message>
  <message>
   <source>Every day</source>
   <translation>毎日</translation>
  </message>
  <message>
   <source>Every route gets this many before the rest are shared out by riders.</source>
   <translation>まず全系統にこの回数を割り当て、残りを利用者数に応じて配分します。</translation>
  </message>
  <message>
   <source>Every route is pinned. {reason} Add vehicles, or pin fewer routes.</source>
   <translation>すべての路線が固定されています。{reason}車両を増やすか、固定する路線を減らしてください。</translation>
  </message>
  <message>
   <source>Every route runs at least this often on the days when it runs. A run is one circuit, or out and back.</source>
   <translation>運行日には、どの路線もこの回数以上運行します。1回は循環1周または1往復です。</translation>
  </message>
  <message>
   <source>Every zone</source>
   <translation>ゾーン別一覧</translation>
  </message>
  <message>
   <source>Everyone goes by bus, and changes buses where that is quicker. Waiting is not counted.</source>
   <translation>全員がバスを使い、速く着く場合は乗り換えるものとします。待ち時間は含みません。</translation>
  </message>
  <message>
   <source>Example model…</source>
   <translation>モデルの例…</translation>
  </message>
  <message>
   <source>Exporting the PDF</source>
   <translation>PDF をエクスポートしています</translation>
  </message>
  <message>
   <source>Factor that scaled the demand to the counts</source>
   <translation>乗車実績に合わせた需要の補正倍率</translation>
  </message>
  <message>
   <source>Failures</source>
   <translation>寸断の影響</translation>
  </message>
  <message>
   <source>Fare</source>
   <translation>運賃</translation>
  </message>
  <message>
   <source>Fares a day</source>
   <translation>1日の運賃収入</translation>
  </message>
  <message>
   <source>Fares a year</source>
   <translation>年間の運賃収入</translation>
  </message>
  <message>
   <source>Fares and subsidy need the number of riders, which a feed does not have.</source>
   <translation>運賃収入と補助額の計算には利用者数が必要ですが、GTFSフィードには含まれていません。</translation>
  </message>
  <message>
   <source>Fewer hours</source>
   <translation>運行時間を減らす</translation>
  </message>
  <message>
   <source>Fewer of its trips by bus</source>
   <translation>バスで行けるトリップの割合が減る</translation>
  </message>
  <message>
   <source>Fewer riders</source>
   <translation>利用者が減る</translation>
  </message>
  <message>
   <source>Fewer were not found, but may be possible: the bounds are {vehicles} for vehicles and {drivers} for drivers.</source>
   <translation>これより少ない組み方は見つかりませんでしたが、ないとは限りません。下限は車両 {vehicles} 台、運転者 {drivers} 人です。</translation>
  </message>
  <message>
   <source>Fewest days a week</source>
   <translation>週の最少運行日数</translation>
  </message>
  <message>
   <source>Fewest round trips a day</source>
   <translation>1 日の最少往復回数</translation>
  </message>
  <message>
   <source>Fewest runs a day</source>
   <translation>1日の最少運行回数</translation>
  </message>
  <message>
   <source>Fewest stops</source>
   <translation>停留所数の下限</translation>
  </message>
  <message>
   <source>Fewest vehicles that serve every zone</source>
   <translation>全ゾーンをカバーできる最少の車両数</translation>
  </message>
  <message>
   <source>Figure</source>
   <translation>指標</translation>
  </message>
  <message>
   <source>Find the best routes for a web and its demand.</source>
   <translation>ネットワークと需要から最良の路線を求めます。</translation>
  </message>
  <message>
   <source>Find the fewest vehicles and drivers for a GTFS feed, within the rules on driving.</source>
   <translation>GTFS データの便を、運転時間などの基準の範囲で、最も少ない車両と運転者に割り当てます。</translation>
  </message>
  <message>
   <source>Finding a first plan</source>
   <translation>最初の計画を探しています</translation>
  </message>
  <message>
   <source>Finding the best plan for each of {count} draws</source>
   <translation>{count} ケースそれぞれの最良の計画を探しています</translation>
  </message>
  <message>
   <source>Finds the best routes for a spider web and its demand.</source>
   <translation>ネットワークとその需要に対して、最も良い路線を探します。</translation>
  </message>
  <message>
   <source>Finished searches are kept. Run it again with the same output folder to go on.</source>
   <translation>完了した探索は保存されています。同じ出力フォルダで再実行すると続きから進みます。</translation>
  </message>
  <message>
   <source>Finished searches are kept: after Cancel, run it again with the same output folder to go on.</source>
   <translation>完了した探索は保存されます。キャンセルした後は、同じ出力フォルダで再実行すると続きから進みます。</translation>
  </message>
  <message>
   <source>First and last departure</source>
   <translation>始発〜最終</translation>
  </message>
  <message>
   <source>First bus</source>
   <translation>始発</translation>
  </message>
  <message>
   <source>First day of service</source>
   <translation>運行開始日</translation>
  </message>
  <message>
   <source>First use: compiling the search for this computer. Later runs start at once.</source>
   <translation>初回のため、このコンピュータ用に探索プログラムをコンパイルしています。次回からはすぐに始まります。</translation>
  </message>
  <message>
   <source>Fit by route</source>
   <translation>路線別の再現性</translation>
  </message>
  <message>
   <source>Fit by stop</source>
   <translation>停留所別の再現性</translation>
  </message>
  <message>
   <source>Flat fare in yen</source>
   <translation>均一運賃（円）</translation>
  </message>
  <message>
   <source>Fleet</source>
   <translation>保有車両数</translation>
  </message>
  <message>
   <source>Fleet size</source>
   <translation>車両数の検討</translation>
  </message>
  <message>
   <source>Fleet sizes</source>
   <translation>車両数の比較</translation>
  </message>
  <message>
   <source>Fleets</source>
   <translation>車両数ごとの結果</translation>
  </message>
  <message>
   <source>Folder for the layout</source>
   <translation>レイアウトのフォルダ</translation>
  </message>
  <message>
   <source>Folder of a fleet sweep</source>
   <translation>車両数の検討のフォルダ</translation>
  </message>
  <message>
   <source>Folder of a restructuring</source>
   <translation>路線再編のフォルダ</translation>
  </message>
  <message>
   <source>Folder of a stress test</source>
   <translation>ストレステストのフォルダ</translation>
  </message>
  <message>
   <source>Folder of the timetable</source>
   <translation>時刻表のフォルダ</translation>
  </message>
  <message>
   <source>Folder of wheels</source>
   <translation>wheelのフォルダ</translation>
  </message>
  <message>
   <source>Following every journey</source>
   <translation>移動経路を調べています</translation>
  </message>
  <message>
   <source>For GTFS-JP, the operator's 13-digit corporate number.</source>
   <translation>GTFS-JP では事業者の 13 桁の法人番号です。</translation>
  </message>
  <message>
   <source>For GTFS-JP, {option} is a corporate number of 13 digits, not {value}.</source>
   <translation>GTFS-JP では、{option} に 13 桁の法人番号を指定してください（指定値: {value}）。</translation>
  </message>
  <message>
   <source>For a web of stops: a layer, a table of lon, lat and population, or a table of mesh codes and populations. Unset, the people of the zones are spread over them.</source>
   <translation>停留所ネットワーク用。レイヤ、lon・lat・population の表、またはメッシュコードと人口の表です。未設定なら、ゾーンの人口をその区域内に配分します。</translation>
  </message>
  <message>
   <source>For a web of stops: the station, hospital, shops and so on, as a layer or a table of name, lon, lat and weight. The heaviest is the centre.</source>
   <translation>停留所ネットワーク用。駅、病院、商店などを、レイヤまたは name・lon・lat・weight の表で指定します。重みが最大の施設が中心拠点になります。</translation>
  </message>
  <message>
   <source>For each link and hazard it gives the riders lost, the zones cut off and a stand-by plan. Random draws of demand and travel time then show which links are sure and which are toss-ups.</source>
   <translation>リンクとハザードごとに、利用者の減少、孤立するゾーン、代替計画を示します。さらに需要と所要時間を無作為に変えたケースから、確実な区間と判断の分かれる区間を示します。</translation>
  </message>
  <message>
   <source>For fares and subsidy. Unset, a plan has its modelled riders, and a feed has none.</source>
   <translation>運賃収入と補助額の計算に使います。未設定の場合、計画ではモデルによる利用者数を使い、GTFSフィードでは計算しません。</translation>
  </message>
  <message>
   <source>For other days, see each route's timetable.</source>
   <translation>ほかの曜日は、路線別の時刻表をご覧ください。</translation>
  </message>
  <message>
   <source>For people in</source>
   <translation>対象の地区</translation>
  </message>
  <message>
   <source>For the busiest route. Unset, as many as the fleet can run, up to one every 10 minutes.</source>
   <translation>利用者が最も多い系統の回数です。未指定なら、10 分間隔を上限に、車両で運行できるだけ運行します。</translation>
  </message>
  <message>
   <source>For the other models, runs are shared out in proportion to riders. A vehicle may work several routes, so the fleet may be smaller than the number of routes.</source>
   <translation>ほかのモデルでは、運行回数を利用者数に比例して配分します。1 台で複数の路線を受け持てるので、車両数は路線数より少なくてもかまいません。</translation>
  </message>
  <message>
   <source>For the service model, the fleet that all routes share; unset, it is today's, if today's service is given. For the others, the number of routes; two may be the same.</source>
   <translation>運行計画モデルでは全路線で共用する車両数です。未設定で現行の運行を指定した場合は現行の台数になります。他のモデルでは路線数で、同じ路線が重なることもあります。</translation>
  </message>
  <message>
   <source>Forbidden links</source>
   <translation>使用禁止リンク</translation>
  </message>
  <message>
   <source>Frequencies</source>
   <translation>運行頻度</translation>
  </message>
  <message>
   <source>Fri</source>
   <translation>金</translation>
  </message>
  <message>
   <source>From</source>
   <translation>起点</translation>
  </message>
  <message>
   <source>From an OD table</source>
   <translation>OD表による</translation>
  </message>
  <message>
   <source>From and to</source>
   <translation>区間</translation>
  </message>
  <message>
   <source>From stop</source>
   <translation>起点</translation>
  </message>
  <message>
   <source>From {date}</source>
   <translation>{date}から</translation>
  </message>
  <message>
   <source>From {stop}</source>
   <translation>{stop} 発</translation>
  </message>
  <message>
   <source>From: ______________</source>
   <translation>　　年　　月　　日から</translation>
  </message>
  <message>
   <source>Further GTFS feeds, of buses or trains, which residents ride too. They are never changed.</source>
   <translation>住民が併せて利用するバスや鉄道の GTFS データです。これらは変更しません。</translation>
  </message>
  <message>
   <source>Further classes that the bus does not use, comma-separated, such as motorway,service.</source>
   <translation>バスが通らない種別を、カンマ区切りで追加します（例: motorway,service）。</translation>
  </message>
  <message>
   <source>GTFS feed</source>
   <translation>GTFS データ</translation>
  </message>
  <message>
   <source>GTFS-JP is for Japan, but this feed's time zone is {zone}.</source>
   <translation>GTFS-JP は日本向けの形式ですが、このデータのタイムゾーンは {zone} です。</translation>
  </message>
  <message>
   <source>Gain a stop</source>
   <translation>新たに徒歩圏に入る</translation>
  </message>
  <message>
   <source>Gain by routes changed</source>
   <translation>変更路線数ごとの効果</translation>
  </message>
  <message>
   <source>Gain from changing routes</source>
   <translation>路線変更の効果</translation>
  </message>
  <message>
   <source>Gain in ease</source>
   <translation>行きやすさの向上</translation>
  </message>
  <message>
   <source>Gain over today, %</source>
   <translation>現行からの改善率（%）</translation>
  </message>
  <message>
   <source>Gain that a route must bring</source>
   <translation>路線の追加に必要な効果</translation>
  </message>
  <message>
   <source>Gains a bus</source>
   <translation>新たに運行</translation>
  </message>
  <message>
   <source>Gap</source>
   <translation>ギャップ</translation>
  </message>
  <message>
   <source>Gap, %</source>
   <translation>ギャップ（%）</translation>
  </message>
  <message>
   <source>Gaps between its parts were closed: {count}.</source>
   <translation>線の途切れ {count} か所をつなぎました。</translation>
  </message>
  <message>
   <source>GeoPackage files (*.gpkg)</source>
   <translation>GeoPackageファイル (*.gpkg)</translation>
  </message>
  <message>
   <source>Give either {table} or {gravity}, but not both.</source>
   <translation>{table} と {gravity} のどちらか一方だけを指定してください。</translation>
  </message>
  <message>
   <source>Give the new time.</source>
   <translation>新時刻を書いてください。</translation>
  </message>
  <message>
   <source>Give the routes as a line layer with one line for each vehicle, a plan.json or a GTFS feed. Lines are matched to the web. Limits that the routes break are warnings.</source>
   <translation>路線は、車両ごとに1本のラインを持つレイヤ、plan.json、またはGTFSフィードで指定します。ラインはネットワークに対応づけられます。制約に反する点は警告として示します。</translation>
  </message>
  <message>
   <source>Give today's GTFS feed, the residents and the places that they go to. Each change comes with a sentence that says whom it helps. School trips and booked trips stay as they are.</source>
   <translation>現行の GTFS フィード、住民、目的施設を指定します。どの変更にも、誰の役に立つかを述べた説明が付きます。通学便と予約制の便はそのままです。</translation>
  </message>
  <message>
   <source>Give zones and, if you have them, roads and an OD table. Without roads, zones that share a border are linked by straight lines; without an OD table, demand is estimated from population.</source>
   <translation>ゾーンと、あれば道路とOD 表を指定します。道路がなければ境界を接するゾーンを直線で結び、OD 表がなければ人口から需要を推計します。</translation>
  </message>
  <message>
   <source>Give {first} or {second}.</source>
   <translation>{first} または {second} を指定してください。</translation>
  </message>
  <message>
   <source>Give {residents} with {places}, or else {web}.</source>
   <translation>{residents} と {places}、または {web} を指定してください。</translation>
  </message>
  <message>
   <source>Give {web}, or else both {plan} and {route}.</source>
   <translation>{web}を指定するか、{plan}と{route}の両方を指定してください。</translation>
  </message>
  <message>
   <source>Given today's timetable and its counted riders, as a table or a yearly total, it scales the demand to them. The log says how well the model fits each route and stop.</source>
   <translation>現行ダイヤとその乗車実績（表または年間合計）を指定すると、需要を実績に合わせて補正します。路線別・停留所別の再現性はログに表示されます。</translation>
  </message>
  <message>
   <source>Given today's timetable as GTFS, and the residents, it makes a web of stops for the service model instead: a node for each stop, and a link for each hop that a bus drives.</source>
   <translation>現行ダイヤ（GTFS）と住民を指定すると、運行計画モデル用の停留所ネットワークを作成します。停留所がノードに、バスが走る停留所間の区間がリンクになります。</translation>
  </message>
  <message>
   <source>Gives each route of a plan its trips and each driver a duty, and writes a GTFS feed.</source>
   <translation>計画の各路線に便を、各運転者に仕業を割り当て、GTFS データを出力します。</translation>
  </message>
  <message>
   <source>Go back to this run's settings</source>
   <translation>この案の設定に戻す</translation>
  </message>
  <message>
   <source>Goes on as {route} to {stop}: you may stay aboard.</source>
   <translation>終点から {route} {stop} 行きになります。そのままご乗車いただけます。</translation>
  </message>
  <message>
   <source>Graphillion does not come ready-built for Python {version} on this computer, so it is compiled here. That takes some minutes.</source>
   <translation>このパソコンの Python {version} 向けにはビルド済みの Graphillion がないため、ここでコンパイルします。数分かかります。</translation>
  </message>
  <message>
   <source>Graphillion does not come ready-built for Python {version} on this computer. To let it be compiled, run this in a terminal, then set up again: {command}</source>
   <translation>このパソコンの Python {version} 向けにはビルド済みの Graphillion がありません。コンパイルできるよう、ターミナルで次を実行してから、もう一度セットアップしてください：{command}</translation>
  </message>
  <message>
   <source>Great Britain's domestic</source>
   <translation>英国国内</translation>
  </message>
  <message>
   <source>Hazard area</source>
   <translation>ハザード区域</translation>
  </message>
  <message>
   <source>Hazard areas</source>
   <translation>ハザード区域</translation>
  </message>
  <message>
   <source>Hazard name field</source>
   <translation>ハザード名のフィールド</translation>
  </message>
  <message>
   <source>Hazard {number}</source>
   <translation>ハザード {number}</translation>
  </message>
  <message>
   <source>Hills</source>
   <translation>山地</translation>
  </message>
  <message>
   <source>Home by {time}</source>
   <translation>{time}までに帰宅</translation>
  </message>
  <message>
   <source>Home for lunch by</source>
   <translation>昼の帰宅時刻</translation>
  </message>
  <message>
   <source>Home from {place}</source>
   <translation>{place}から帰る</translation>
  </message>
  <message>
   <source>Home from {place} at {time}</source>
   <translation>{place}を {time} に出る帰り</translation>
  </message>
  <message>
   <source>Home in the evening by</source>
   <translation>夕方の帰宅時刻</translation>
  </message>
  <message>
   <source>Hospital</source>
   <translation>病院</translation>
  </message>
  <message>
   <source>Hour</source>
   <translation>時</translation>
  </message>
  <message>
   <source>Hours</source>
   <translation>運行時間</translation>
  </message>
  <message>
   <source>Hours a day</source>
   <translation>1 日の運行時間</translation>
  </message>
  <message>
   <source>Hours and minutes</source>
   <translation>時間（時:分）</translation>
  </message>
  <message>
   <source>How it was made</source>
   <translation>処理の記録</translation>
  </message>
  <message>
   <source>How longer rides lose riders</source>
   <translation>乗車時間による利用者の減り方</translation>
  </message>
  <message>
   <source>How many budgets of route time to try for the fleet set under Vehicles. 0 leaves the front out.</source>
   <translation>「車両数」に指定した台数で試す、路線所要時間の上限の数です。0 にすると曲線を省きます。</translation>
  </message>
  <message>
   <source>How many processor cores to use. Unset, all of them.</source>
   <translation>使用する CPU コア数です。未指定の場合はすべて使います。</translation>
  </message>
  <message>
   <source>How many times demand and link times are drawn. 0 leaves this test out.</source>
   <translation>需要とリンク所要時間を無作為に変える回数です。0 にするとこの検証を省きます。</translation>
  </message>
  <message>
   <source>How many vehicles exist; they may be fewer than the routes. Unset, as many as in the plan.</source>
   <translation>使える車両の台数です。路線数より少なくてもかまいません。未指定なら計画と同じ台数です。</translation>
  </message>
  <message>
   <source>How much better the draw's best plan is, %</source>
   <translation>各ケースの最良の計画による改善率（%）</translation>
  </message>
  <message>
   <source>How much worse its objective may be, as a share of the plan's: 0.1 is 10%.</source>
   <translation>元の計画の目的関数値から悪化してよい割合です。0.1 は 10% です。</translation>
  </message>
  <message>
   <source>How often a link is in the best plan</source>
   <translation>リンクが最良の計画に含まれる割合</translation>
  </message>
  <message>
   <source>How often each vehicle runs out and back. It sets the daily cost, and nothing else.</source>
   <translation>各車両が 1 日に往復する回数です。1 日あたり費用の計算にだけ使います。</translation>
  </message>
  <message>
   <source>How sure it is</source>
   <translation>結果の確かさ</translation>
  </message>
  <message>
   <source>How the model fits the counts</source>
   <translation>モデルと利用実績の比較</translation>
  </message>
  <message>
   <source>How the search converged</source>
   <translation>探索の収束</translation>
  </message>
  <message>
   <source>How the share of travellers who take the bus falls as the ride gets longer (direct model).</source>
   <translation>乗車時間が長くなるにつれてバスの分担率がどう下がるかを選びます（直通モデル）。</translation>
  </message>
  <message>
   <source>How trips are loaded onto the routes (transfers model): all on the quickest way, or spread over the reasonable ways. The objective is always that of the quickest way.</source>
   <translation>トリップを路線へ配分する方法です（乗換モデル）。すべて最短経路に乗せるか、妥当な経路に分散させます。目的関数は常に最短経路で計算します。</translation>
  </message>
  <message>
   <source>How well the buses meet people's wishes to get to the places and back, on working days.</source>
   <translation>平日に、目的施設へ行って帰る希望をバスがどれだけ満たしているかを表します。</translation>
  </message>
  <message>
   <source>Ids or names of zones, comma-separated, that routes may start from in place of the centre.</source>
   <translation>中心拠点の代わりに路線の起点にできるゾーンのIDまたは名前（カンマ区切り）。</translation>
  </message>
  <message>
   <source>If a link fails: riders affected a day</source>
   <translation>リンクが寸断されたときに影響を受ける 1 日の利用者数</translation>
  </message>
  <message>
   <source>If a link fails: riders lost a day</source>
   <translation>リンクが寸断されたときの 1 日の利用者の減少</translation>
  </message>
  <message>
   <source>If a road is lost</source>
   <translation>道路が寸断された場合</translation>
  </message>
  <message>
   <source>If the routes stay</source>
   <translation>路線をそのままにした場合</translation>
  </message>
  <message>
   <source>Improve today's buses</source>
   <translation>現行のバスを改善する</translation>
  </message>
  <message>
   <source>Improve today's timetable by a few changed trips, for the same money, with nobody worse off.</source>
   <translation>現行ダイヤの数便を変えて、同じ費用で、誰も不便にせずに改善します。</translation>
  </message>
  <message>
   <source>Improves today's buses by a few changed trips, for the same money, with nobody worse off.</source>
   <translation>現行のバスの数便を変えて、同じ費用で、誰も不便にせずに改善します。</translation>
  </message>
  <message>
   <source>Improving the plan</source>
   <translation>計画を改善しています</translation>
  </message>
  <message>
   <source>Improving the plan, and checking how much better one could be</source>
   <translation>計画を改善しながら、改善の余地を調べています</translation>
  </message>
  <message>
   <source>In an S-curve (logit)</source>
   <translation>S字に減る（ロジット）</translation>
  </message>
  <message>
   <source>In an estimate, a zone that is this much further away draws 37% as many trips. Places draw by their weight alone.</source>
   <translation>推計では、これだけ遠いゾーンへのトリップは 37% になります。目的施設へのトリップは重みだけで決まります。</translation>
  </message>
  <message>
   <source>In nine draws out of ten, the mean trip takes between {low:.1f} and {high:.1f} min.</source>
   <translation>9 割のケースで、平均所要時間は {low:.1f} 分から {high:.1f} 分の範囲に収まります。</translation>
  </message>
  <message>
   <source>In nine draws out of ten, the plan carries between {low:.1f} and {high:.1f} riders a day.</source>
   <translation>9 割のケースで、本計画の利用者数は 1 日 {low:.1f} 人から {high:.1f} 人の範囲に収まります。</translation>
  </message>
  <message>
   <source>In place of a web: a service plan, for alternatives to one of its routes.</source>
   <translation>路線の代替案を求めるときに、スパイダーネットワークの代わりに指定する運行計画です。</translation>
  </message>
  <message>
   <source>In service (km)</source>
   <translation>実車 (km)</translation>
  </message>
  <message>
   <source>In this plan</source>
   <translation>本計画での扱い</translation>
  </message>
  <message>
   <source>In working days. Unset, the table's dates, heading or title tell, and the timetable's calendar gives the working days of a month or a year.</source>
   <translation>平日の日数で指定します。未設定の場合は表の日付・見出し・表題から判断し、月や年の平日の日数は時刻表の運行カレンダーから求めます。</translation>
  </message>
  <message>
   <source>In {path}, `runs` needs a number above 0 for each of the {count} routes, and `days`, if it is there, a list of weekdays from 0 (Monday) to 6 for each.</source>
   <translation>{path} の `runs` には{count}路線それぞれに0より大きい数が必要です。`days` がある場合は、路線ごとに0（月曜）から6の曜日のリストが必要です。</translation>
  </message>
  <message>
   <source>Installation</source>
   <translation>インストール</translation>
  </message>
  <message>
   <source>Installs the Python packages that busweb's solver needs, in a private environment.</source>
   <translation>buswebのソルバーに必要なPythonパッケージを、専用の環境にインストールします。</translation>
  </message>
  <message>
   <source>Invalid polygons repaired: {count}.</source>
   <translation>不正なポリゴンを {count} 件修復しました。</translation>
  </message>
  <message>
   <source>It also crosses {zones}, too far from the node to count as a stop.</source>
   <translation>{zones} も通りますが、ノードから遠いため停車とはみなしません。</translation>
  </message>
  <message>
   <source>It also finds the fewest vehicles that serve every zone, and what more route time buys with the fleet set under Vehicles. Each point has a plan in the output folder.</source>
   <translation>すべてのゾーンをカバーできる最少の車両数と、「車両数」に指定した台数で路線所要時間を増やしたときの効果も求めます。各点の計画は出力フォルダにあります。</translation>
  </message>
  <message>
   <source>It begins with https:// or http://. Unset, today's, or else a marked placeholder.</source>
   <translation>https:// または http:// で始めます。未指定なら現行の URL で、それもなければ仮の値とわかる URL が入ります。</translation>
  </message>
  <message>
   <source>It finds the solver's Python, loads each package, and plans a small town as a trial.</source>
   <translation>ソルバーのPythonを探し、各パッケージを読み込み、小さなまちで試しに計画を作ります。</translation>
  </message>
  <message>
   <source>It has no line.</source>
   <translation>ラインがありません。</translation>
  </message>
  <message>
   <source>It has no stop in {zones}, through which the web leads it.</source>
   <translation>{zones} には停留所がありませんが、ネットワーク上は経由します。</translation>
  </message>
  <message>
   <source>It has no trips with stops.</source>
   <translation>停留所に止まる便がありません。</translation>
  </message>
  <message>
   <source>It is read as going straight from {first} to {second}.</source>
   <translation>{first} から {second} へ直行するものとして読み込みました。</translation>
  </message>
  <message>
   <source>It is scaled so that today's service carries the riders that were counted.</source>
   <translation>需要は、現行の運行の利用者数が実績と一致するように補正しています。</translation>
  </message>
  <message>
   <source>It is slow because many riders are old.</source>
   <translation>高齢の利用者が多いため、遅めにしてあります。</translation>
  </message>
  <message>
   <source>It lies outside the web.</source>
   <translation>ネットワークの外にあります。</translation>
  </message>
  <message>
   <source>It runs a loop through {zones}, which is opened.</source>
   <translation>{zones} を回る循環部分は、1 本の経路に開きました。</translation>
  </message>
  <message>
   <source>It saves {hours:.1f} hours a day.</source>
   <translation>運行時間は 1 日 {hours:.1f} 時間減ります。</translation>
  </message>
  <message>
   <source>It stays within zone {zone}.</source>
   <translation>ゾーン {zone} の中だけを走っています。</translation>
  </message>
  <message>
   <source>It takes {hours:.1f} more hours a day.</source>
   <translation>運行時間は 1 日 {hours:.1f} 時間増えます。</translation>
  </message>
  <message>
   <source>It turns back at {zone}; the way back is not counted.</source>
   <translation>{zone} で折り返していますが、戻りの区間は数えません。</translation>
  </message>
  <message>
   <source>Item</source>
   <translation>項目</translation>
  </message>
  <message>
   <source>Its trips run on another kind of day.</source>
   <translation>この変更の便は、別の運行日に走ります。</translation>
  </message>
  <message>
   <source>Japan's</source>
   <translation>日本</translation>
  </message>
  <message>
   <source>Japanese</source>
   <translation>日本語</translation>
  </message>
  <message>
   <source>Joining the roads</source>
   <translation>道路を接続しています</translation>
  </message>
  <message>
   <source>Joining the zones that have trips takes at least {needed} links, but the routes can have only {most} between them. Add vehicles, or allow more stops.</source>
   <translation>トリップのあるゾーンを結ぶには少なくとも {needed} 本のリンクが必要ですが、全路線を合わせても {most} 本しか通れません。車両を増やすか、停留所数の上限を引き上げてください。</translation>
  </message>
  <message>
   <source>Journey</source>
   <translation>移動</translation>
  </message>
  <message>
   <source>Journeys also get worse from these stops, near which no resident was counted: {stops}.</source>
   <translation>周辺に集計対象の住民がいない次の停留所からも、移動が不便になります: {stops}。</translation>
  </message>
  <message>
   <source>Journeys that go</source>
   <translation>なくなる移動</translation>
  </message>
  <message>
   <source>Journeys that go, with no other within {minutes} minutes: {count}. Somebody may depend on one, so ask before deciding.</source>
   <translation>{minutes} 分以内に代わりがなく、なくなる移動は {count} 件です。頼りにしている人がいないか、決める前に確かめてください。</translation>
  </message>
  <message>
   <source>Journeys to and from {place} become a little easier.</source>
   <translation>{place}への行き帰りが少し楽になります。</translation>
  </message>
  <message>
   <source>Keep</source>
   <translation>案として保存</translation>
  </message>
  <message>
   <source>Keep a stop, but are cut off from an outing</source>
   <translation>停留所は残るが、行けなくなる外出がある</translation>
  </message>
  <message>
   <source>Keep the sketch as a run, to compare it or to report on it</source>
   <translation>スケッチを案として保存し、比較や報告書に使えるようにします</translation>
  </message>
  <message>
   <source>Keep this route, and plan the others around it</source>
   <translation>この路線を固定し、残りの路線を計画します</translation>
  </message>
  <message>
   <source>Keep {count} trips as they are.</source>
   <translation>{count} 便を現行のまま固定します。</translation>
  </message>
  <message>
   <source>Keep {trip} as it is.</source>
   <translation>{trip}はそのままにします。</translation>
  </message>
  <message>
   <source>Keeping the old routes, or planning again</source>
   <translation>従来の路線のままの場合と、計画し直した場合</translation>
  </message>
  <message>
   <source>Keeps its bus</source>
   <translation>運行を継続</translation>
  </message>
  <message>
   <source>Kinds of day</source>
   <translation>運行日の区分</translation>
  </message>
  <message>
   <source>Language</source>
   <translation>言語</translation>
  </message>
  <message>
   <source>Largest fleet</source>
   <translation>最大の車両数</translation>
  </message>
  <message>
   <source>Last bus</source>
   <translation>最終</translation>
  </message>
  <message>
   <source>Last day of service</source>
   <translation>運行終了日</translation>
  </message>
  <message>
   <source>Later runs</source>
   <translation>次の案</translation>
  </message>
  <message>
   <source>Later, or never</source>
   <translation>それ以上・行けない</translation>
  </message>
  <message>
   <source>Laying out the pages</source>
   <translation>ページをレイアウトしています</translation>
  </message>
  <message>
   <source>Layover</source>
   <translation>折り返し時間</translation>
  </message>
  <message>
   <source>Least route time</source>
   <translation>路線の総時間を最小</translation>
  </message>
  <message>
   <source>Least time per rider</source>
   <translation>1人あたり時間を最小</translation>
  </message>
  <message>
   <source>Leave a zone after</source>
   <translation>出発の希望時刻</translation>
  </message>
  <message>
   <source>Leave them out</source>
   <translation>除外する</translation>
  </message>
  <message>
   <source>Leave vehicle {vehicle} for driver {driver}.</source>
   <translation>{vehicle} 号車を運転者 {driver} に引き渡す。</translation>
  </message>
  <message>
   <source>Left temporary, the layer is read from the run's output. Name a file to have a copy.</source>
   <translation>一時レイヤのままにすると、実行結果の出力先から読み込みます。コピーが必要ならファイル名を指定してください。</translation>
  </message>
  <message>
   <source>Length, km</source>
   <translation>路線長（km）</translation>
  </message>
  <message>
   <source>Let given routes break the limits</source>
   <translation>指定した路線は制約の対象外にする</translation>
  </message>
  <message>
   <source>Limits that these routes break</source>
   <translation>満たしていない制約</translation>
  </message>
  <message>
   <source>Lines left out by their class or their access: {classes}.</source>
   <translation>種別または通行条件により除いた線：{classes}。</translation>
  </message>
  <message>
   <source>Lines with no class are taken as roads: {count:,}.</source>
   <translation>種別のない線は道路として扱います：{count:,} 本。</translation>
  </message>
  <message>
   <source>Link</source>
   <translation>リンク</translation>
  </message>
  <message>
   <source>Link loads</source>
   <translation>区間輸送量</translation>
  </message>
  <message>
   <source>Link losses</source>
   <translation>リンクの寸断</translation>
  </message>
  <message>
   <source>Link them by straight lines</source>
   <translation>直線で結ぶ</translation>
  </message>
  <message>
   <source>Linking the stops</source>
   <translation>停留所をリンクで結んでいます</translation>
  </message>
  <message>
   <source>Linking the zones</source>
   <translation>ゾーンをリンクで結んでいます</translation>
  </message>
  <message>
   <source>Links</source>
   <translation>リンク</translation>
  </message>
  <message>
   <source>Links by fleet</source>
   <translation>車両数ごとの運行リンク</translation>
  </message>
  <message>
   <source>Links gained and lost</source>
   <translation>運行リンクの増減</translation>
  </message>
  <message>
   <source>Links of unknown length are costed by the price per hour alone.</source>
   <translation>延長が不明なリンクの経費は、時間単価だけで計算しています。</translation>
  </message>
  <message>
   <source>Links that are lost, each as two zone ids: 03:07,07:12.</source>
   <translation>通れなくなるリンクを、2 つのゾーン ID で指定します（例: 03:07,07:12）。</translation>
  </message>
  <message>
   <source>Links that differ, %</source>
   <translation>異なるリンクの割合（%）</translation>
  </message>
  <message>
   <source>Links that follow a one-way street with no way back nearby, and are taken as two-way: {count}. Check that the road layer is complete.</source>
   <translation>一方通行の道路を通り、近くに戻る道がないため、双方向として扱ったリンクが {count} 本あります。道路レイヤに欠けがないか確認してください。</translation>
  </message>
  <message>
   <source>Links that gain a bus: {links_gained}; that lose it: {links_lost}; that keep it: {links_kept}.</source>
   <translation>バスが新たに通るリンクは {links_gained} 本、通らなくなるリンクは {links_lost} 本、引き続き通るリンクは {links_kept} 本です。</translation>
  </message>
  <message>
   <source>Links that have a bus</source>
   <translation>バスが通るリンク</translation>
  </message>
  <message>
   <source>Links that matter</source>
   <translation>重要なリンク</translation>
  </message>
  <message>
   <source>Links that no route may use, each as two zone ids: 03:07,07:12.</source>
   <translation>どの路線も通れないリンクを、ゾーン ID の組で指定します（例: 03:07,07:12）。</translation>
  </message>
  <message>
   <source>Links whose loss cuts zones off: {count} of {links}.</source>
   <translation>寸断されるとゾーンが孤立するリンクは、{links} 本中 {count} 本です。</translation>
  </message>
  <message>
   <source>List of trips</source>
   <translation>便の一覧</translation>
  </message>
  <message>
   <source>Load on the busiest link</source>
   <translation>最大区間輸送量</translation>
  </message>
  <message>
   <source>Load the study's maps</source>
   <translation>スタディの地図を読み込む</translation>
  </message>
  <message>
   <source>Lock the chosen trips against suggestions, or unlock them</source>
   <translation>選択中の便を固定して提案の対象から外す、または固定を解除する</translation>
  </message>
  <message>
   <source>Locked: no suggestion touches it.</source>
   <translation>固定中：提案の対象になりません。</translation>
  </message>
  <message>
   <source>Longest journey</source>
   <translation>移動時間の上限</translation>
  </message>
  <message>
   <source>Longest ride that people accept</source>
   <translation>利用される最長の乗車時間</translation>
  </message>
  <message>
   <source>Longest route</source>
   <translation>路線長の上限</translation>
  </message>
  <message>
   <source>Longest route time</source>
   <translation>路線所要時間の上限</translation>
  </message>
  <message>
   <source>Longest spell of driving</source>
   <translation>連続運転時間</translation>
  </message>
  <message>
   <source>Longest wait at a wished time</source>
   <translation>希望時刻との差の許容時間</translation>
  </message>
  <message>
   <source>Longest work without a break</source>
   <translation>連続乗務時間の上限</translation>
  </message>
  <message>
   <source>Looking for a Python</source>
   <translation>Pythonを探しています</translation>
  </message>
  <message>
   <source>Looking for a first plan…</source>
   <translation>最初の計画を探しています…</translation>
  </message>
  <message>
   <source>Looking for near-best plans that differ</source>
   <translation>異なる次善の計画を探しています</translation>
  </message>
  <message>
   <source>Looking for the fewest vehicles that serve every zone</source>
   <translation>全ゾーンをカバーできる最少の車両数を探しています</translation>
  </message>
  <message>
   <source>Lose their stop</source>
   <translation>徒歩圏から外れる</translation>
  </message>
  <message>
   <source>Loses its bus</source>
   <translation>運行がなくなる</translation>
  </message>
  <message>
   <source>Loses its bus: the way is closed</source>
   <translation>運行がなくなる（通行止め）</translation>
  </message>
  <message>
   <source>MB</source>
   <translation>MB</translation>
  </message>
  <message>
   <source>Main road</source>
   <translation>幹線道路</translation>
  </message>
  <message>
   <source>Make demand</source>
   <translation>需要を作成</translation>
  </message>
  <message>
   <source>Make the PDF</source>
   <translation>PDF を作成する</translation>
  </message>
  <message>
   <source>Make the spider web from zones and roads, or from stops and residents.</source>
   <translation>ゾーンと道路、または停留所と住民からスパイダー網を作ります。</translation>
  </message>
  <message>
   <source>Make timetables and GTFS</source>
   <translation>時刻表と GTFS を作成</translation>
  </message>
  <message>
   <source>Make timetables, vehicle duties and a GTFS feed for a plan.</source>
   <translation>計画から時刻表、仕業、GTFS データを作成します。</translation>
  </message>
  <message>
   <source>Making a private environment</source>
   <translation>専用の環境を作成しています</translation>
  </message>
  <message>
   <source>Many trips of these routes change. Please look at the new timetable.</source>
   <translation>次の路線では多くの便が変わります。新しい時刻表をご覧ください。</translation>
  </message>
  <message>
   <source>Map: add a stop, or divert</source>
   <translation>地図：停留所の追加・迂回</translation>
  </message>
  <message>
   <source>Map: draw a new route</source>
   <translation>地図：新しい路線を描く</translation>
  </message>
  <message>
   <source>Map: extend the route</source>
   <translation>地図：路線を延伸する</translation>
  </message>
  <message>
   <source>Map: how far one gets</source>
   <translation>地図：到達圏を見る</translation>
  </message>
  <message>
   <source>Map: look at a stop or a home</source>
   <translation>地図：停留所・居住地を調べる</translation>
  </message>
  <message>
   <source>Map: move a stop</source>
   <translation>地図：停留所を移設する</translation>
  </message>
  <message>
   <source>Map: skip a stop</source>
   <translation>地図：停留所を外す</translation>
  </message>
  <message>
   <source>Margin of a near-best plan</source>
   <translation>次善の計画の許容幅</translation>
  </message>
  <message>
   <source>Mean trip, min</source>
   <translation>平均所要時間（分）</translation>
  </message>
  <message>
   <source>Memory budget</source>
   <translation>メモリ上限</translation>
  </message>
  <message>
   <source>Merge the areas into contiguous zones of similar population. Unset, each area is a zone.</source>
   <translation>小地域を、人口が同程度の地続きのゾーンに統合します。未指定の場合は各小地域がそのままゾーンになります。</translation>
  </message>
  <message>
   <source>Merge to this many zones</source>
   <translation>統合後のゾーン数</translation>
  </message>
  <message>
   <source>Merging the areas</source>
   <translation>小地域を統合しています</translation>
  </message>
  <message>
   <source>Minutes added to the mean trip</source>
   <translation>平均所要時間の増加（分）</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>モデル</translation>
  </message>
  <message>
   <source>Model and fleet of a new design</source>
   <translation>白紙から設計するときのモデルと車両</translation>
  </message>
  <message>
   <source>Modelled</source>
   <translation>モデル</translation>
  </message>
  <message>
   <source>Mon</source>
   <translation>月</translation>
  </message>
  <message>
   <source>Monday to Friday</source>
   <translation>月曜～金曜</translation>
  </message>
  <message>
   <source>Monday to Saturday</source>
   <translation>月曜～土曜</translation>
  </message>
  <message>
   <source>More about demand</source>
   <translation>需要の詳細</translation>
  </message>
  <message>
   <source>More about the town</source>
   <translation>対象地域の詳細</translation>
  </message>
  <message>
   <source>More limits, costs and search</source>
   <translation>その他の制約・費用・探索</translation>
  </message>
  <message>
   <source>More of its trips by bus</source>
   <translation>バスで行けるトリップの割合が増える</translation>
  </message>
  <message>
   <source>More riders</source>
   <translation>利用者が増える</translation>
  </message>
  <message>
   <source>More road classes to leave out</source>
   <translation>追加で除外する道路種別</translation>
  </message>
  <message>
   <source>Most new stops for residents</source>
   <translation>住民のために新設する停留所の上限</translation>
  </message>
  <message>
   <source>Most riders</source>
   <translation>利用者数を最大</translation>
  </message>
  <message>
   <source>Most round trips a day</source>
   <translation>1 日の最多往復回数</translation>
  </message>
  <message>
   <source>Most routes</source>
   <translation>路線数の上限</translation>
  </message>
  <message>
   <source>Most routes changed</source>
   <translation>変更する路線数の上限</translation>
  </message>
  <message>
   <source>Most routes changed in a stand-by plan</source>
   <translation>代替計画で変更する路線数の上限</translation>
  </message>
  <message>
   <source>Most stay lost, even with new routes</source>
   <translation>路線を見直しても大半は戻らない</translation>
  </message>
  <message>
   <source>Most stops</source>
   <translation>停留所数の上限</translation>
  </message>
  <message>
   <source>Most trips changed</source>
   <translation>変更する便の上限</translation>
  </message>
  <message>
   <source>Move earlier</source>
   <translation>前へ移動</translation>
  </message>
  <message>
   <source>Move the stop {stops}.</source>
   <translation>停留所「{stops}」を移設します。</translation>
  </message>
  <message>
   <source>Move the trips of a through run together</source>
   <translation>直通する便を一緒に動かす</translation>
  </message>
  <message>
   <source>Move trips</source>
   <translation>時刻を変える</translation>
  </message>
  <message>
   <source>Move {trip} to {time}.</source>
   <translation>{trip}を {time} 発に変更します。</translation>
  </message>
  <message>
   <source>Move, add and drop trips</source>
   <translation>時刻の変更・増便・減便を行う</translation>
  </message>
  <message>
   <source>Much the same</source>
   <translation>ほぼ変わらない</translation>
  </message>
  <message>
   <source>Multiplies every trip: 0.8 is a fifth fewer.</source>
   <translation>すべてのトリップ数に掛ける値です。0.8 なら 2 割減です。</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>名称</translation>
  </message>
  <message>
   <source>Name of the new route</source>
   <translation>新しい路線の名前</translation>
  </message>
  <message>
   <source>Name of the new stop</source>
   <translation>新しい停留所の名前</translation>
  </message>
  <message>
   <source>Name of the print layout</source>
   <translation>印刷レイアウトの名前</translation>
  </message>
  <message>
   <source>Name of the scenario</source>
   <translation>案の名前</translation>
  </message>
  <message>
   <source>Name the trip by a trip_id that the feed has, or by its route and its old time.</source>
   <translation>便は、フィードにある便ID（trip_id）か、路線と旧時刻で指定してください。</translation>
  </message>
  <message>
   <source>Names of the services</source>
   <translation>比較するダイヤの名前</translation>
  </message>
  <message>
   <source>Narrow the count to the routes that pass through or avoid given zones or links. The count is in the log. To see some of the routes on the map, set "Routes to draw".</source>
   <translation>指定したゾーンやリンクを通る路線、または通らない路線に絞り込めます。件数はログに表示されます。路線を地図で見るには、抽出する路線数を指定してください。</translation>
  </message>
  <message>
   <source>Near a stop</source>
   <translation>徒歩圏内</translation>
  </message>
  <message>
   <source>Near-best plan {number}, against the plan</source>
   <translation>次善の計画 {number} と本計画の違い</translation>
  </message>
  <message>
   <source>Near-best plans</source>
   <translation>次善の計画</translation>
  </message>
  <message>
   <source>Nearest now</source>
   <translation>改正後の前後の時刻</translation>
  </message>
  <message>
   <source>Nearest stop that stays</source>
   <translation>最寄りの存続停留所</translation>
  </message>
  <message>
   <source>New</source>
   <translation>新</translation>
  </message>
  <message>
   <source>New or changed.</source>
   <translation>新設または変更した便です。</translation>
  </message>
  <message>
   <source>New route</source>
   <translation>新設する路線</translation>
  </message>
  <message>
   <source>New routes cannot serve every zone</source>
   <translation>路線を見直しても全ゾーンはカバーできない</translation>
  </message>
  <message>
   <source>New routes keep trips about as quick</source>
   <translation>路線を見直せば所要時間はほぼ保てる</translation>
  </message>
  <message>
   <source>New routes reach fewer residents</source>
   <translation>新しい路線では圏内の住民が減る</translation>
  </message>
  <message>
   <source>New routes win most of them back</source>
   <translation>路線を見直せば大半が戻る</translation>
  </message>
  <message>
   <source>New scenario</source>
   <translation>新しい案</translation>
  </message>
  <message>
   <source>New stops are chosen so that people live within this distance of one, in a straight line.</source>
   <translation>住民が直線でこの距離以内に停留所を持つように、新しい停留所を選びます。</translation>
  </message>
  <message>
   <source>New stops chosen: {count:,}.</source>
   <translation>新しく選んだ停留所：{count:,} か所。</translation>
  </message>
  <message>
   <source>New: {route}</source>
   <translation>新設：{route}</translation>
  </message>
  <message>
   <source>Next stop: {stop}</source>
   <translation>次は {stop}</translation>
  </message>
  <message>
   <source>No</source>
   <translation>いいえ</translation>
  </message>
  <message>
   <source>No Dask scheduler answers at {address}. Check that it is running, and that the address is the one that it printed, such as tcp://HOST:8786.</source>
   <translation>{address} で Dask スケジューラが応答しません。スケジューラが動いていることと、起動時に表示されたアドレス（例: tcp://HOST:8786）であることを確認してください。</translation>
  </message>
  <message>
   <source>No GTFS feed can be written, because the web has no geographic coordinates. Build the web from map layers, or give latitudes and longitudes in nodes.csv.</source>
   <translation>ネットワークに地理座標がないため、GTFS データは出力できません。地図レイヤからネットワークを作成するか、nodes.csv に緯度と経度を記入してください。</translation>
  </message>
  <message>
   <source>No bus</source>
   <translation>バスなし</translation>
  </message>
  <message>
   <source>No bus leaves before this time.</source>
   <translation>この時刻より前に発車する便はありません。</translation>
  </message>
  <message>
   <source>No bus leaves before this time. Unset, it is today's, or else 07:00.</source>
   <translation>この時刻より前に出る便はありません。未設定なら現行と同じ、現行がなければ07:00です。</translation>
  </message>
  <message>
   <source>No bus runs any more on these days: {days}.</source>
   <translation>次の日は、バスの運行がなくなります: {days}。</translation>
  </message>
  <message>
   <source>No bus stops near a station of {path}. Check that it is of the same town.</source>
   <translation>{path} の駅の近くに停まるバスがありません。同じ町のものか確かめてください。</translation>
  </message>
  <message>
   <source>No bus stops near the station {station}. Choose another.</source>
   <translation>{station}駅の近くに停まるバスがありません。別の駅を選んでください。</translation>
  </message>
  <message>
   <source>No bus stops within {walk:g} m of {places}.</source>
   <translation>{places} から {walk:g} m 以内にバスが停まりません。</translation>
  </message>
  <message>
   <source>No change</source>
   <translation>変化なし</translation>
  </message>
  <message>
   <source>No change that was found improves on today's routes.</source>
   <translation>現行路線より良くなる変更は見つかりませんでした。</translation>
  </message>
  <message>
   <source>No demand</source>
   <translation>需要なし</translation>
  </message>
  <message>
   <source>No duties can do with fewer of either.</source>
   <translation>どちらも、これより少なくはできません。</translation>
  </message>
  <message>
   <source>No fare was given, so fares and subsidy are left out.</source>
   <translation>運賃が指定されていないため、運賃収入と補助額は省略しています。</translation>
  </message>
  <message>
   <source>No field of the roads holds classes that busweb knows, so any footpaths, steps or railways among them are taken as roads. Set {option} and {skip}, or * in {keep} if all are roads.</source>
   <translation>道路のどのフィールドにも busweb が知っている種別がないため、歩道・階段・鉄道が含まれていても道路として扱います。{option} と {skip} を指定してください。すべて道路なら {keep} に * を指定します。</translation>
  </message>
  <message>
   <source>No fleet in this range was found to bring a stop near {share:.0%} of the residents.</source>
   <translation>この範囲の車両数では、住民の {share:.0%} の近くに停留所を置く計画は見つかりませんでした。</translation>
  </message>
  <message>
   <source>No known road leads there. Give the roads, or click beside the stop for a new one.</source>
   <translation>そこへ通じる道がわかりません。道路を指定するか、停留所の横をクリックして新設してください。</translation>
  </message>
  <message>
   <source>No larger budget was found that would do: allow more routes, longer trips or more changes, or ask for less.</source>
   <translation>予算を増やしても満たす計画は見つかりませんでした。路線数、所要時間、変更数の上限を引き上げるか、条件を緩めてください。</translation>
  </message>
  <message>
   <source>No latitude is over 90, so the longitudes and latitudes of {table} are read as swapped.</source>
   <translation>緯度が90を超えることはないため、{table} の経度と緯度は逆になっているものとして読みました。</translation>
  </message>
  <message>
   <source>No lawful duty can hold {trip}: it is too long for one driver. Split it, or change drivers on the way.</source>
   <translation>{trip}は、1 人の運転者には長すぎるため、基準を満たす仕業に入れられません。便を分けるか、途中で運転者を交替してください。</translation>
  </message>
  <message>
   <source>No limit</source>
   <translation>制限なし</translation>
  </message>
  <message>
   <source>No link joins these routes to the centre, so they keep today's service: {routes}.</source>
   <translation>次の路線は中心拠点とつながるリンクがないため、現行の運行を続けます：{routes}。</translation>
  </message>
  <message>
   <source>No link joins these stops to the centre, so a plan keeps today's service there: {stops}. {people:,.0f} people live near them.</source>
   <translation>次の停留所は中心拠点とリンクでつながっていないため、計画でも現行の運行を維持します: {stops}。付近の人口は {people:,.0f} 人です。</translation>
  </message>
  <message>
   <source>No link joins these zones to any place, so their trips stay unmet unless their people can walk to another stop: {zones}. If they go to a station, add it to the places.</source>
   <translation>次のゾーンはどの目的施設ともリンクでつながっていないため、別の停留所まで歩けない限り、その需要は満たされません：{zones}。駅へ向かう地区なら、その駅を目的施設に加えてください。</translation>
  </message>
  <message>
   <source>No links lead from {first} to {second}.</source>
   <translation>{first} から {second} へ通じるリンクがありません。</translation>
  </message>
  <message>
   <source>No new network was found that serves the town better than today's: the best had {share:.0%} of its ease. This plan is today's service, with {count} trips revised.</source>
   <translation>現行より良い新しい路線網は見つかりませんでした。最良の案でも、行きやすさは現行の {share:.0%} です。この計画は、現行の運行の {count} 便を改めたものです。</translation>
  </message>
  <message>
   <source>No other route fits the budget and the fleet in its place.</source>
   <translation>入れ替えて予算と車両数に収まる路線は、ほかにありません。</translation>
  </message>
  <message>
   <source>No package {name} was found for this computer and its Python. Check that the network lets pip through, or install from a folder of wheels.</source>
   <translation>このコンピュータとPythonに合うパッケージ {name} が見つかりません。pipの通信が許可されているか確認するか、wheelのフォルダからインストールしてください。</translation>
  </message>
  <message>
   <source>No plan for {vehicles} vehicles. {note}</source>
   <translation>車両 {vehicles} 台の計画はありません。{note}</translation>
  </message>
  <message>
   <source>No plan was found for {count} vehicles, so there is no front of service against route time.</source>
   <translation>車両 {count} 台の計画が見つからなかったため、サービスと路線所要時間の曲線はありません。</translation>
  </message>
  <message>
   <source>No plan was found that anyone would ride. Check the demand, and {option}.</source>
   <translation>利用者のいる計画が見つかりませんでした。需要と {option} を確認してください。</translation>
  </message>
  <message>
   <source>No plan was found that serves every zone within the limits. These are left out: {zones}.</source>
   <translation>制約の範囲ですべてのゾーンをカバーする計画は見つかりませんでした。次のゾーンは対象外とします: {zones}。</translation>
  </message>
  <message>
   <source>No plan was found with a stop near {wanted:.0%} of the residents. This one reaches {share:.0%}.</source>
   <translation>住民の {wanted:.0%} の近くに停留所を置く計画は見つかりませんでした。この計画では {share:.0%} です。</translation>
  </message>
  <message>
   <source>No plan was found within the budget that serves these required places: {zones}.</source>
   <translation>次の必須の場所を通る計画が、予算内では見つかりませんでした：{zones}。</translation>
  </message>
  <message>
   <source>No plan was found within the budget that still serves these stops: {zones}.</source>
   <translation>予算内で次の停留所への運行を続けられる計画は見つかりませんでした: {zones}。</translation>
  </message>
  <message>
   <source>No plan was found within the limit on changes, {limit}. It was raised to {count}.</source>
   <translation>変更する路線数の上限 {limit} 本では計画が見つからなかったため、{count} 本に引き上げました。</translation>
  </message>
  <message>
   <source>No plan with at most {count} changes. {reason}</source>
   <translation>変更が {count} 本までの計画はありません。{reason}</translation>
  </message>
  <message>
   <source>No plan within these limits is better: this one is proved best.</source>
   <translation>この制約のもとで、これより良い計画はありません（最適であることを証明済みです）。</translation>
  </message>
  <message>
   <source>No plan within these limits is more than {percent:g}% better.</source>
   <translation>この制約のもとで、これより {percent:g}% を超えて良い計画はありません。</translation>
  </message>
  <message>
   <source>No point of {path} lies in a zone that a route serves. Check that it is a layer of this town's stops, and that its coordinate system is right.</source>
   <translation>{path} には、路線が通るゾーン内のポイントがありません。この地域の停留所レイヤであること、座標参照系が正しいことを確認してください。</translation>
  </message>
  <message>
   <source>No population field was found. Merging by population and estimating demand need {option}.</source>
   <translation>人口フィールドが見つかりません。人口に基づく統合や需要の推計には {option} の指定が必要です。</translation>
  </message>
  <message>
   <source>No price</source>
   <translation>単価なし</translation>
  </message>
  <message>
   <source>No price in {currency} was given, so costs are left out.</source>
   <translation>{currency} の単価が指定されていないため、費用は省略しています。</translation>
  </message>
  <message>
   <source>No resident lives within {metres:g} m of a stop. Check that both are of the same town, and that longitude and latitude are not swapped.</source>
   <translation>停留所から {metres:g} m 以内に住民がいません。同じ地域のデータか、経度と緯度が入れ替わっていないかを確認してください。</translation>
  </message>
  <message>
   <source>No riders were counted. They come from a model alone, so their number, and all that follows from it, shows the direction of a change and is no basis for a budget.</source>
   <translation>利用者数の実績は与えられていません。利用者数とそれに基づく値はモデルのみによるもので、変化の方向を示しますが、予算の根拠にはなりません。</translation>
  </message>
  <message>
   <source>No road has the class {classes}.</source>
   <translation>種別が {classes} の道路はありません。</translation>
  </message>
  <message>
   <source>No road joins any two of the stops. Check the road layer.</source>
   <translation>どの停留所の間も道路でつながっていません。道路レイヤを確認してください。</translation>
  </message>
  <message>
   <source>No route</source>
   <translation>路線なし</translation>
  </message>
  <message>
   <source>No route can serve these zones: {zones}. From the allowed terminals, that takes {option} of at least {least:g}, and it is {limit:g}. Raise it, or name the zones in {optional}.</source>
   <translation>次のゾーンを通れる路線がありません: {zones}。指定の起終点からは {option} が少なくとも {least:g} 必要ですが、現在は {limit:g} です。値を上げるか、これらのゾーンを {optional} に指定してください。</translation>
  </message>
  <message>
   <source>No route from the centre, {centre}, fits the budget with {runs} runs a day. Allow more hours or km, or check that the centre is right.</source>
   <translation>中心拠点（{centre}）から1日 {runs} 回を予算内で運行できる路線がありません。運行時間か走行距離を増やすか、中心が正しいか確かめてください。</translation>
  </message>
  <message>
   <source>No route has fewer stops, its two ends included.</source>
   <translation>起終点を含む停留所数がこれより少ない路線は作りません。</translation>
  </message>
  <message>
   <source>No route has more stops, its two ends included.</source>
   <translation>起終点を含む停留所数がこれより多い路線は作りません。</translation>
  </message>
  <message>
   <source>No route in {path} joins two zones of the web. Check that it is of the same town, and that its coordinate system is right.</source>
   <translation>{path} には、ネットワークの 2 つのゾーンを結ぶ路線がありません。同じ地域のデータであること、座標参照系が正しいことを確認してください。</translation>
  </message>
  <message>
   <source>No route is longer; 0 is no limit. Unset, it is 30 km for the direct model, and else no limit.</source>
   <translation>これより長い路線は作りません。0 は制限なしです。未設定なら直通モデルでは30 km、他のモデルでは制限なしです。</translation>
  </message>
  <message>
   <source>No route is shorter. Unset, it is 5 km for the direct model, with no limit otherwise.</source>
   <translation>これより短い路線は作りません。未設定なら直通モデルでは5 km、他のモデルでは制限なしです。</translation>
  </message>
  <message>
   <source>No route joins the interchange {zone} to the centre.</source>
   <translation>乗継拠点 {zone} と中心拠点を結ぶ路線がありません。</translation>
  </message>
  <message>
   <source>No route keeps all the limits on length, time, stops and terminals. Loosen one of them.</source>
   <translation>延長、所要時間、停留所数、起終点の制約をすべて満たす路線がありません。いずれかの制約を緩めてください。</translation>
  </message>
  <message>
   <source>No route keeps all the limits on length, time, stops, terminals and required places. Loosen one of them.</source>
   <translation>長さ、所要時間、停留所数、起終点、経由地の制約をすべて満たす路線がありません。いずれかの制約を緩めてください。</translation>
  </message>
  <message>
   <source>No route serves these zones: {zones}.</source>
   <translation>次のゾーンを通る路線がありません: {zones}。</translation>
  </message>
  <message>
   <source>No route takes longer from end to end. Unset, the service model allows 90 minutes, or what the furthest zone needs.</source>
   <translation>起点から終点までの所要時間の上限です。未設定なら、運行計画モデルでは90分、または最も遠いゾーンに必要な時間です。</translation>
  </message>
  <message>
   <source>No route within the limits passes these zones: {zones}. Loosen the limits on routes, or name the zones in {option}.</source>
   <translation>制約を満たす路線のうち、次のゾーンを通るものがありません: {zones}。路線の制約を緩めるか、これらのゾーンを{option}に指定してください。</translation>
  </message>
  <message>
   <source>No route within the limits passes these zones: {zones}. Loosen the limits, or make the zones optional and take their trips out of the demand.</source>
   <translation>制約を満たす路線は、次のゾーンを通れません: {zones}。制約を緩めるか、これらを任意のゾーンにして、そのトリップを需要から除いてください。</translation>
  </message>
  <message>
   <source>No service on the public holidays of</source>
   <translation>祝日を運休にする国</translation>
  </message>
  <message>
   <source>No service on {dates}.</source>
   <translation>{dates} は運休します。</translation>
  </message>
  <message>
   <source>No stop lies near any resident. Check that the buses and the web are of one town.</source>
   <translation>住民の近くに停留所が1つもありません。バスのデータとスパイダー網が同じ地域のものか確認してください。</translation>
  </message>
  <message>
   <source>No stop with either</source>
   <translation>前後とも徒歩圏外</translation>
  </message>
  <message>
   <source>No stop within walking distance</source>
   <translation>徒歩圏に停留所なし</translation>
  </message>
  <message>
   <source>No such train calls at {station} from {start} to {end} on a working day. Change the times.</source>
   <translation>平日の {start} から {end} の間に {station} に止まる該当の列車はありません。時間帯を変えてください。</translation>
  </message>
  <message>
   <source>No timetable was found within the budget that still serves every stop and keeps the locked trips. The nearest takes {hours:.1f} vehicle-hours a day. Allow more hours, vehicles, drivers or changes, or lock fewer trips.</source>
   <translation>すべての停留所にバスを残し、固定した便を保ったまま予算に収まるダイヤは見つかりませんでした。最も近いものは 1 日 {hours:.1f} 台時です。時間・車両・運転者・変更する便を増やすか、固定する便を減らしてください。</translation>
  </message>
  <message>
   <source>No train is picked. In {arrive} or {leave}, give a station and a span of time, such as Station@07:00-08:30.</source>
   <translation>列車が選ばれていません。{arrive} または {leave} に、駅名@07:00-08:30 のように駅と時間帯を指定してください。</translation>
  </message>
  <message>
   <source>No trip changes.</source>
   <translation>変わる便はありません。</translation>
  </message>
  <message>
   <source>No trip of {path} runs at given times between two zones of the web. Check that it is of the same town, and that stop_times.txt has times.</source>
   <translation>{path} には、ネットワークの2つのゾーン間を時刻どおりに走る便がありません。同じ地域のデータか、stop_times.txt に時刻があるかを確認してください。</translation>
  </message>
  <message>
   <source>No trip of {path} runs on {date}. Choose a day with buses from {first} to {last}.</source>
   <translation>{path} には {date} に運行する便がありません。{first} から {last} までの運行日を選んでください。</translation>
  </message>
  <message>
   <source>No trip of {path} takes riders from one stop to another.</source>
   <translation>{path} には、停留所から別の停留所へ乗車できる便がありません。</translation>
  </message>
  <message>
   <source>No trips are left between the zones that can be reached.</source>
   <translation>到達できるゾーンの間には、トリップが残っていません。</translation>
  </message>
  <message>
   <source>No trips can be estimated: all the people and places are in one zone.</source>
   <translation>住民と目的施設がすべて同じゾーンにあるため、トリップを推計できません。</translation>
  </message>
  <message>
   <source>No trips can be estimated: no zone with people is linked to another zone with people or attraction. Check the web's links and those fields.</source>
   <translation>トリップを推計できません。人口のあるゾーンが、人口または集客力のある他のゾーンとつながっていません。ネットワークのリンクと、これらのフィールドを確認してください。</translation>
  </message>
  <message>
   <source>No trips of {table} could be matched: it has the ids {unknown}, and the web has {known}. Check the table's columns, and the id field that the web was built with.</source>
   <translation>{table} のトリップを1件も対応づけられません。表のIDは {unknown}、ネットワークのIDは {known} です。表の列と、ネットワークの作成に使ったIDフィールドを確認してください。</translation>
  </message>
  <message>
   <source>No usable link leads from the centre to these zones: {zones}. Link them, or take them out of {option}.</source>
   <translation>中心拠点から次のゾーンへ通じるリンクがありません：{zones}。リンクでつなぐか、{option} から外してください。</translation>
  </message>
  <message>
   <source>No usable link leads from these zones to where routes must start, end or pass: {zones}. Link them, or name them in {option}.</source>
   <translation>次のゾーンから起終点や拠点へ至る使用可能なリンクがありません: {zones}。リンクでつなぐか、{option} に指定してください。</translation>
  </message>
  <message>
   <source>No valid plan was found within the time limit of {seconds:g} s, although one may exist. Allow more time, more vehicles or longer routes, or make remote zones optional.</source>
   <translation>制限時間 {seconds:g} 秒以内に有効な計画が見つかりませんでした（存在しないとは限りません）。時間や車両を増やす、路線長の上限を上げる、遠いゾーンの運行を必須としない、のいずれかをお試しください。</translation>
  </message>
  <message>
   <source>No way was found to drive the plan's runs between {start} and {end} with a fleet of {fleet}. Raise {option} to {enough}, or plan again for the smaller fleet.</source>
   <translation>車両 {fleet} 台で {start} から {end} の間に計画の便を運行する方法が見つかりません。{option} を {enough} に増やすか、少ない車両数で計画し直してください。</translation>
  </message>
  <message>
   <source>No.</source>
   <translation>順番</translation>
  </message>
  <message>
   <source>No. {number}</source>
   <translation>第{number}便</translation>
  </message>
  <message>
   <source>Nobody can make any of these journeys from: {names} ({people:,.0f} people).</source>
   <translation>次の地区（計{people:,.0f}人）からは、いずれの移動もできません：{names}。</translation>
  </message>
  <message>
   <source>Nobody changes buses, and the longer a ride, the smaller the share of travellers who take it.</source>
   <translation>乗換はしないものとし、乗車時間が長いほどバスを選ぶ人の割合は下がります。</translation>
  </message>
  <message>
   <source>Nobody is worse off, on any kind of day, for the outings that were judged.</source>
   <translation>評価した外出については、どの運行日にも、不便になる人はいません。</translation>
  </message>
  <message>
   <source>Nobody may board or alight at these stops, which are left out: {stops}.</source>
   <translation>次の停留所は乗車も降車もできないため除外しました: {stops}。</translation>
  </message>
  <message>
   <source>Node</source>
   <translation>ノード</translation>
  </message>
  <message>
   <source>Nodes</source>
   <translation>ノード</translation>
  </message>
  <message>
   <source>None</source>
   <translation>なし</translation>
  </message>
  <message>
   <source>None of the {count:,} other routes would do better in the place of any new one.</source>
   <translation>どの新しい路線も、ほかの{count:,}路線のいずれと入れ替えても良くなりません。</translation>
  </message>
  <message>
   <source>None of these trips calls at {stop}.</source>
   <translation>これらの便は{stop}に停まりません。</translation>
  </message>
  <message>
   <source>Not matched, and left out: {routes}. {notes}</source>
   <translation>次の路線は対応付けできなかったため除きました: {routes}。{notes}</translation>
  </message>
  <message>
   <source>Not on {dates}.</source>
   <translation>{dates} は運休します。</translation>
  </message>
  <message>
   <source>Not seats: the most people that one vehicle is taken to carry in a day from one zone to one other (direct model).</source>
   <translation>座席数ではありません。1台の車両が、あるゾーンから別の1つのゾーンへ1日に運ぶ人数の上限です（直通モデル）。</translation>
  </message>
  <message>
   <source>Not served</source>
   <translation>運行なし</translation>
  </message>
  <message>
   <source>Note</source>
   <translation>備考</translation>
  </message>
  <message>
   <source>Nothing better was found within the limits. "What Suggest may do" can widen them.</source>
   <translation>条件の範囲では、より良い変更は見つかりませんでした。「提案の条件」で範囲を広げられます。</translation>
  </message>
  <message>
   <source>Nothing changes on these days: {days}.</source>
   <translation>次の日の運行は変わりません: {days}。</translation>
  </message>
  <message>
   <source>Nothing is wrong: the solver is ready.</source>
   <translation>問題はありません。ソルバーを使えます。</translation>
  </message>
  <message>
   <source>Notice for residents</source>
   <translation>住民へのお知らせ</translation>
  </message>
  <message>
   <source>Number of draws</source>
   <translation>ケース数</translation>
  </message>
  <message>
   <source>Number of links</source>
   <translation>リンク数</translation>
  </message>
  <message>
   <source>Number of routes</source>
   <translation>路線数</translation>
  </message>
  <message>
   <source>Number of routes, to the last digit</source>
   <translation>路線数（全桁）</translation>
  </message>
  <message>
   <source>Number of zones</source>
   <translation>ゾーン数</translation>
  </message>
  <message>
   <source>Numbers of riders are a model's results, not counts; they serve best to compare one plan with another.</source>
   <translation>利用者数はモデルによる計算値で、実測値ではありません。計画どうしの比較に使うのが適切です。</translation>
  </message>
  <message>
   <source>OD table</source>
   <translation>OD表</translation>
  </message>
  <message>
   <source>OD table is keyed by</source>
   <translation>OD表の集計単位</translation>
  </message>
  <message>
   <source>Of the plan's {links} links, {sure} are in the best plan of at least {share:.0%} of the draws.</source>
   <translation>本計画の {links} 本のリンクのうち {sure} 本は、{share:.0%} 以上のケースで最良の計画に含まれます。</translation>
  </message>
  <message>
   <source>Of the tables in the file, {table} is read.</source>
   <translation>ファイル内の表のうち、{table} を読み込みます。</translation>
  </message>
  <message>
   <source>Of those who cannot walk to {place}, {share:.0%} can get there by noon and home again.</source>
   <translation>{place}まで歩けない住民のうち、{share:.0%}が正午までに着いて、その日のうちに帰宅できます。</translation>
  </message>
  <message>
   <source>Of those with a stop, {population_cut_off:,.0f} are cut off from the main network.</source>
   <translation>停留所のある住民のうち{population_cut_off:,.0f}人は、主要な路線網から孤立しています。</translation>
  </message>
  <message>
   <source>Of those, cut off</source>
   <translation>うち行けなくなる人</translation>
  </message>
  <message>
   <source>Of {trips} trips a day between zones, the buses carry {riders}, or {share:.0%}.</source>
   <translation>ゾーン間の 1 日 {trips} トリップのうち、{riders} トリップ（{share:.0%}）をバスが運びます。</translation>
  </message>
  <message>
   <source>Old</source>
   <translation>旧</translation>
  </message>
  <message>
   <source>Old and new</source>
   <translation>新旧対照表</translation>
  </message>
  <message>
   <source>Old routes kept</source>
   <translation>従来の路線のまま</translation>
  </message>
  <message>
   <source>On a closed network, a folder with the packages' .whl files. Nothing is then downloaded.</source>
   <translation>閉域ネットワークでは、パッケージの .whl ファイルを入れたフォルダを指定します。この場合、何もダウンロードしません。</translation>
  </message>
  <message>
   <source>On a mean working day, with empty running.</source>
   <translation>平日 1 日の平均で、回送を含みます。</translation>
  </message>
  <message>
   <source>On a route, no riders</source>
   <translation>路線あり・利用者なし</translation>
  </message>
  <message>
   <source>On a working day</source>
   <translation>平日 1 日</translation>
  </message>
  <message>
   <source>On any kind of day.</source>
   <translation>どの運行日かを問いません。</translation>
  </message>
  <message>
   <source>On duty</source>
   <translation>拘束時間</translation>
  </message>
  <message>
   <source>On foot</source>
   <translation>徒歩圏</translation>
  </message>
  <message>
   <source>On its own it changes little. It makes room for the other changes.</source>
   <translation>単独ではほとんど効果がありませんが、ほかの変更のための余裕を作ります。</translation>
  </message>
  <message>
   <source>On some days the scenario differs from the plan: it has only today's kinds of day.</source>
   <translation>案で使えるのは現行の運行日の区分だけなので、一部の日は計画と異なります。</translation>
  </message>
  <message>
   <source>On the day that takes most.</source>
   <translation>最も多く必要な日の数です。</translation>
  </message>
  <message>
   <source>On this Mac the solver needs macOS {version} or later. Upgrade, then set up again.</source>
   <translation>このMacでソルバーを使うにはmacOS {version}以降が必要です。アップグレードしてから、もう一度セットアップしてください。</translation>
  </message>
  <message>
   <source>On {date}</source>
   <translation>{date}</translation>
  </message>
  <message>
   <source>On {days} days from {first} to {last}, the buses take up to {vehicles} vehicles, and the fleet is {fleet}. duties.html shows which.</source>
   <translation>{first} から {last} までのうち {days} 日は、保有車両数 {fleet} 台に対して最大 {vehicles} 台が必要です。該当する日は duties.html で確認できます。</translation>
  </message>
  <message>
   <source>One end of each route is among these zone ids, comma-separated. Unset, it may be any zone.</source>
   <translation>各路線の一端をこのゾーン ID（カンマ区切り）の中から選びます。未指定の場合はすべてのゾーンが対象です。</translation>
  </message>
  <message>
   <source>One passes over the other</source>
   <translation>立体交差として扱う</translation>
  </message>
  <message>
   <source>One-way trips a day to or from another zone for which a resident would consider the bus. The default is a placeholder for a rural town: 2 trips a day, of which 2.5% by bus.</source>
   <translation>住民1人がバスの利用を検討する、他のゾーンとの間の1日の片道トリップ数です。既定値は地方の町を想定した仮の値です（1日2トリップのうち2.5%がバス）。</translation>
  </message>
  <message>
   <source>Only if booked by telephone.</source>
   <translation>電話予約が必要です。</translation>
  </message>
  <message>
   <source>Only if booked by telephone: {number}</source>
   <translation>電話予約が必要です（{number}）。</translation>
  </message>
  <message>
   <source>Only routes that stop at all of these zone ids, comma-separated.</source>
   <translation>これらのゾーン ID（カンマ区切り）すべてに停車する路線だけを対象にします。</translation>
  </message>
  <message>
   <source>Only routes that stop at none of these zone ids, comma-separated.</source>
   <translation>これらのゾーン ID（カンマ区切り）のどれにも停車しない路線だけを対象にします。</translation>
  </message>
  <message>
   <source>Only routes that use all of these links: 03:07,07:12.</source>
   <translation>これらのリンクをすべて通る路線だけを対象にします（例: 03:07,07:12）。</translation>
  </message>
  <message>
   <source>Only routes that use none of these links: 03:07,07:12.</source>
   <translation>これらのリンクをどれも通らない路線だけを対象にします（例: 03:07,07:12）。</translation>
  </message>
  <message>
   <source>Only these classes, comma-separated, or * for all. Unset, all but those that a bus cannot use, such as footways, tracks and railways.</source>
   <translation>使用する種別をカンマ区切りで指定します。* はすべての種別です。未指定の場合は、歩道、農林道、鉄道などバスが通れないものを除いて使います。</translation>
  </message>
  <message>
   <source>Only those reach {zones}.</source>
   <translation>{zones} を通るのは、その別経路の便だけです。</translation>
  </message>
  <message>
   <source>Only {days}.</source>
   <translation>{days} のみ運行します。</translation>
  </message>
  <message>
   <source>Open its timetable as a scenario</source>
   <translation>この時刻表を改正案として開く</translation>
  </message>
  <message>
   <source>Open the PDF</source>
   <translation>PDFを開く</translation>
  </message>
  <message>
   <source>Open the folder of GTFS and duties</source>
   <translation>GTFS と仕業表のフォルダを開く</translation>
  </message>
  <message>
   <source>Open the panel</source>
   <translation>パネルを開く</translation>
  </message>
  <message>
   <source>Open the sample town</source>
   <translation>サンプルのまちを開く</translation>
  </message>
  <message>
   <source>Open the sketch as a scenario</source>
   <translation>スケッチを改正案として開く</translation>
  </message>
  <message>
   <source>Open the timetable</source>
   <translation>時刻表を開く</translation>
  </message>
  <message>
   <source>Open this run's folder</source>
   <translation>この案のフォルダを開く</translation>
  </message>
  <message>
   <source>Open {rank} in the editor ({change:+.1f} riders a day)</source>
   <translation>第 {rank} 案を編集画面で開く（1 日 {change:+.1f} 人）</translation>
  </message>
  <message>
   <source>Operator's id</source>
   <translation>事業者 ID</translation>
  </message>
  <message>
   <source>Operator's name</source>
   <translation>事業者名</translation>
  </message>
  <message>
   <source>Operator's web address</source>
   <translation>事業者の URL</translation>
  </message>
  <message>
   <source>Optional zones</source>
   <translation>運行を必須としないゾーン</translation>
  </message>
  <message>
   <source>Or give today's timetable as GTFS, the residents and the places that they go to. The fleet, hours and km that you leave unset are then today's.</source>
   <translation>または、現行ダイヤ（GTFS）、住民、目的施設を指定します。この場合、未設定の車両数・運行時間・走行キロは現行と同じになります。</translation>
  </message>
  <message>
   <source>Orange cells are worse than before, and blue ones better.</source>
   <translation>橙色の欄は変更前より悪化、青色の欄は改善を示します。</translation>
  </message>
  <message>
   <source>Origin column</source>
   <translation>出発地の列</translation>
  </message>
  <message>
   <source>Other interchanges</source>
   <translation>その他の乗継拠点</translation>
  </message>
  <message>
   <source>Other operators' feeds</source>
   <translation>他の事業者の GTFS データ</translation>
  </message>
  <message>
   <source>Other road</source>
   <translation>その他の道路</translation>
  </message>
  <message>
   <source>Other roads can only be used with a web that was built from zone polygons.</source>
   <translation>別の道路を使えるのは、ゾーンのポリゴンから作成したネットワークだけです。</translation>
  </message>
  <message>
   <source>Outings</source>
   <translation>外出</translation>
  </message>
  <message>
   <source>Output folder</source>
   <translation>出力フォルダ</translation>
  </message>
  <message>
   <source>PDF files (*.pdf)</source>
   <translation>PDF ファイル (*.pdf)</translation>
  </message>
  <message>
   <source>Packages: {names}.</source>
   <translation>パッケージ: {names}。</translation>
  </message>
  <message>
   <source>Pages</source>
   <translation>ページ数</translation>
  </message>
  <message>
   <source>Pairs that {table} gives more than once are added up: {count} in all, such as {origin} to {destination}.</source>
   <translation>{table} に複数回現れるODペアは合計します。{origin} から {destination} など、全部で {count} 組です。</translation>
  </message>
  <message>
   <source>Paper</source>
   <translation>用紙</translation>
  </message>
  <message>
   <source>Patience with a slow bus</source>
   <translation>遅いバスの許容時間</translation>
  </message>
  <message>
   <source>People</source>
   <translation>人口</translation>
  </message>
  <message>
   <source>People better off</source>
   <translation>便利になる人</translation>
  </message>
  <message>
   <source>People by zone or small area, such as a published projection. It scales the demand.</source>
   <translation>将来推計人口など、ゾーン別または小地域別の人口です。これに合わせて需要を増減します。</translation>
  </message>
  <message>
   <source>People cut off</source>
   <translation>孤立する人口</translation>
  </message>
  <message>
   <source>People cut off from the main network</source>
   <translation>主要な路線網から孤立した人口</translation>
  </message>
  <message>
   <source>People served</source>
   <translation>カバー人口</translation>
  </message>
  <message>
   <source>People served and not served</source>
   <translation>カバー人口と交通空白</translation>
  </message>
  <message>
   <source>People served, {percent}%</source>
   <translation>カバー人口（{percent}%）</translation>
  </message>
  <message>
   <source>People whose homes one reaches from the pin, setting out at {time}</source>
   <translation>{time} に出発して到達できる範囲の人口</translation>
  </message>
  <message>
   <source>People worse off</source>
   <translation>不便になる人</translation>
  </message>
  <message>
   <source>Period</source>
   <translation>時点</translation>
  </message>
  <message>
   <source>Period {name}</source>
   <translation>時点 {name}</translation>
  </message>
  <message>
   <source>Period {name} has no routes before it, so its limit on changes does not apply.</source>
   <translation>時点 {name} より前の路線がないため、変更する路線数の上限は適用されません。</translation>
  </message>
  <message>
   <source>Periods</source>
   <translation>時点</translation>
  </message>
  <message>
   <source>Picks up only.</source>
   <translation>乗車専用です。</translation>
  </message>
  <message>
   <source>Pin</source>
   <translation>固定</translation>
  </message>
  <message>
   <source>Pinned routes</source>
   <translation>固定路線</translation>
  </message>
  <message>
   <source>Pinned routes and today's may stay although they break a limit, and zones that today's routes miss need not be served. New routes still keep every limit.</source>
   <translation>固定路線と現行路線は制約を満たさなくても残せます。現行路線が通らないゾーンへの運行も必須としません。新しい路線はすべての制約を守ります。</translation>
  </message>
  <message>
   <source>Place</source>
   <translation>目的施設</translation>
  </message>
  <message>
   <source>Place {number}</source>
   <translation>目的施設{number}</translation>
  </message>
  <message>
   <source>Placeholder Operator</source>
   <translation>仮の事業者名</translation>
  </message>
  <message>
   <source>Places</source>
   <translation>目的施設</translation>
  </message>
  <message>
   <source>Placing the nodes</source>
   <translation>ノードを配置しています</translation>
  </message>
  <message>
   <source>Plan</source>
   <translation>計画</translation>
  </message>
  <message>
   <source>Plan a small town's buses.</source>
   <translation>小さなまちのバス路線を計画します。</translation>
  </message>
  <message>
   <source>Plan across periods</source>
   <translation>複数時点の計画</translation>
  </message>
  <message>
   <source>Plan around the pinned routes ({count})</source>
   <translation>{count}路線を固定して計画</translation>
  </message>
  <message>
   <source>Plan as in the paper</source>
   <translation>論文と同じ方法で計画する</translation>
  </message>
  <message>
   <source>Plan for a range of fleets: riders and cost against the number of vehicles.</source>
   <translation>車両数を変えて計画し、利用者数と経費を比べます。</translation>
  </message>
  <message>
   <source>Plan for a sequence of periods, each from the one before, and compare them.</source>
   <translation>複数の時点について、前の時点の計画から順に計画し、比較します。</translation>
  </message>
  <message>
   <source>Plan from layers (all in one)</source>
   <translation>レイヤから計画（一括）</translation>
  </message>
  <message>
   <source>Plan from layers…</source>
   <translation>レイヤから計画…</translation>
  </message>
  <message>
   <source>Plan routes</source>
   <translation>路線を計画</translation>
  </message>
  <message>
   <source>Plan vehicles and drivers</source>
   <translation>車両と運転者の仕業を組む</translation>
  </message>
  <message>
   <source>Plan {number}</source>
   <translation>計画 {number}</translation>
  </message>
  <message>
   <source>Planned again</source>
   <translation>計画し直した場合</translation>
  </message>
  <message>
   <source>Planning a small town, as a trial</source>
   <translation>小さなまちで試しに計画しています</translation>
  </message>
  <message>
   <source>Planning again for the loss of each link</source>
   <translation>各リンクの寸断に対して計画し直しています</translation>
  </message>
  <message>
   <source>Planning for {first} to {last} vehicles</source>
   <translation>車両 {first}～{last} 台で計画しています</translation>
  </message>
  <message>
   <source>Planning period {name}</source>
   <translation>時点 {name} を計画しています</translation>
  </message>
  <message>
   <source>Planning routes and runs</source>
   <translation>路線と便数を計画しています</translation>
  </message>
  <message>
   <source>Planning the duties</source>
   <translation>仕業を組んでいます</translation>
  </message>
  <message>
   <source>Planning the vehicles one after another</source>
   <translation>車両を 1 台ずつ計画しています</translation>
  </message>
  <message>
   <source>Plans a town's buses from its timetable or its zones, in one step.</source>
   <translation>現行ダイヤまたはゾーンから、まちのバスを一度に計画します。</translation>
  </message>
  <message>
   <source>Plans for a range of fleets, and charts riders, route time and cost against the vehicles.</source>
   <translation>車両数を変えて計画し、利用者数、路線所要時間、経費をグラフにします。</translation>
  </message>
  <message>
   <source>Plans for a town as it changes: each period from the one before, with the differences mapped.</source>
   <translation>まちの変化に合わせ、各時点の計画を前の時点の計画から作り、違いを地図に示します。</translation>
  </message>
  <message>
   <source>Plans found that differ clearly and are at most {margin:.0%} worse: {count}.</source>
   <translation>本計画と明らかに異なり、悪化が {margin:.0%} 以内の計画は {count} 件見つかりました。</translation>
  </message>
  <message>
   <source>Plans tried in each round</source>
   <translation>1ラウンドで試す案の数</translation>
  </message>
  <message>
   <source>Plot of convergence</source>
   <translation>収束のグラフ</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>地点</translation>
  </message>
  <message>
   <source>Point: 1.5</source>
   <translation>ピリオド: 1.5</translation>
  </message>
  <message>
   <source>Points on the front</source>
   <translation>トレードオフ曲線の点の数</translation>
  </message>
  <message>
   <source>Points, lines or polygons that close roads in this period.</source>
   <translation>この時点で道路を通行止めにするポイント、ライン、またはポリゴンです。</translation>
  </message>
  <message>
   <source>Points, lines or polygons that close roads, such as a lost bridge or a flooded area.</source>
   <translation>落橋や浸水域など、道路を通行止めにするポイント、ライン、ポリゴンです。</translation>
  </message>
  <message>
   <source>Pole</source>
   <translation>標柱</translation>
  </message>
  <message>
   <source>Polygons of zones or small areas.</source>
   <translation>ゾーンまたは小地域のポリゴンです。</translation>
  </message>
  <message>
   <source>Polygons that share an id make one area: {areas}. Their counts are added, unless each repeats the same count.</source>
   <translation>同じIDのポリゴンは1つの小地域にまとめます: {areas}。数値は合計しますが、すべて同じ値の場合は1回だけ数えます。</translation>
  </message>
  <message>
   <source>Polygons with the same value in this field fail together, under that name.</source>
   <translation>このフィールドの値が同じポリゴンは、その名前で同時に被災するものとします。</translation>
  </message>
  <message>
   <source>Polygons, such as a flood or a landslide, in which the roads fail. Each is tested on its own.</source>
   <translation>浸水や土砂災害など、道路が通れなくなる範囲のポリゴンです。1 つずつ検証します。</translation>
  </message>
  <message>
   <source>Population</source>
   <translation>人口</translation>
  </message>
  <message>
   <source>Population column</source>
   <translation>人口の列</translation>
  </message>
  <message>
   <source>Population field</source>
   <translation>人口のフィールド</translation>
  </message>
  <message>
   <source>Population table</source>
   <translation>人口の表</translation>
  </message>
  <message>
   <source>Preference for the quickest way</source>
   <translation>最速の経路を選ぶ強さ</translation>
  </message>
  <message>
   <source>Preparing the sketch</source>
   <translation>スケッチを準備しています</translation>
  </message>
  <message>
   <source>Press "Draw a route", or choose a route, to go on drawing.</source>
   <translation>続けて描くには、「路線を描く」を押すか、路線を選んでください。</translation>
  </message>
  <message>
   <source>Price per km</source>
   <translation>走行キロ単価</translation>
  </message>
  <message>
   <source>Price per vehicle-hour</source>
   <translation>車両時間単価</translation>
  </message>
  <message>
   <source>Printable duties</source>
   <translation>印刷用の仕業表</translation>
  </message>
  <message>
   <source>Printable timetables</source>
   <translation>印刷用の時刻表</translation>
  </message>
  <message>
   <source>Printed under every map: where the zones, roads and demand come from, as their licences ask.</source>
   <translation>すべての地図の下に印刷されます。ゾーン・道路・需要の出典を、ライセンスに従って記入してください。</translation>
  </message>
  <message>
   <source>Problems</source>
   <translation>問題点</translation>
  </message>
  <message>
   <source>Processor cores</source>
   <translation>使用するCPUコア数</translation>
  </message>
  <message>
   <source>Provisional position: the zone's node</source>
   <translation>仮の位置（ゾーンのノード）</translation>
  </message>
  <message>
   <source>Publish…</source>
   <translation>出力…</translation>
  </message>
  <message>
   <source>Put the chosen trips back as they are today</source>
   <translation>選択中の便を現行に戻す</translation>
  </message>
  <message>
   <source>Python to build on</source>
   <translation>使用するPython</translation>
  </message>
  <message>
   <source>Python {version} could not be downloaded.</source>
   <translation>Python {version} をダウンロードできませんでした。</translation>
  </message>
  <message>
   <source>QGIS could not export the layout</source>
   <translation>QGIS がレイアウトをエクスポートできませんでした</translation>
  </message>
  <message>
   <source>QGIS could not lay out the report: {reason}</source>
   <translation>QGIS が報告書をレイアウトできませんでした: {reason}</translation>
  </message>
  <message>
   <source>QGIS's own Python is not changed, and QGIS's proxy settings are followed. It is safe to cancel or to run again: an earlier set-up stays in use until a new one works.</source>
   <translation>QGIS本体のPythonは変更せず、QGISのプロキシ設定に従います。新しい環境が動くまでは以前の環境を使い続けるため、キャンセルや再実行をしても安全です。</translation>
  </message>
  <message>
   <source>Quicker trips</source>
   <translation>所要時間が短くなる</translation>
  </message>
  <message>
   <source>Railway</source>
   <translation>鉄道</translation>
  </message>
  <message>
   <source>Railway's GTFS feed</source>
   <translation>鉄道の GTFS データ</translation>
  </message>
  <message>
   <source>Random seed</source>
   <translation>乱数シード</translation>
  </message>
  <message>
   <source>Reach of a road</source>
   <translation>道路の到達距離</translation>
  </message>
  <message>
   <source>Reading period {name}</source>
   <translation>時点 {name} を読み込んでいます</translation>
  </message>
  <message>
   <source>Reading the OD table</source>
   <translation>OD表を読み込んでいます</translation>
  </message>
  <message>
   <source>Reading the feed</source>
   <translation>GTFS データを読み込んでいます</translation>
  </message>
  <message>
   <source>Reading the layers</source>
   <translation>レイヤを読み込んでいます</translation>
  </message>
  <message>
   <source>Reading the plan</source>
   <translation>計画を読み込んでいます</translation>
  </message>
  <message>
   <source>Reading the residents</source>
   <translation>住民データを読み込み中</translation>
  </message>
  <message>
   <source>Reading the roads</source>
   <translation>道路を読み込んでいます</translation>
  </message>
  <message>
   <source>Reading the services</source>
   <translation>運行データを読み込んでいます</translation>
  </message>
  <message>
   <source>Reading the study</source>
   <translation>スタディを読み込んでいます</translation>
  </message>
  <message>
   <source>Reading the web</source>
   <translation>ネットワークを読み込んでいます</translation>
  </message>
  <message>
   <source>Reading the web and the demand</source>
   <translation>ネットワークと需要を読み込んでいます</translation>
  </message>
  <message>
   <source>Reading the zones</source>
   <translation>ゾーンを読み込んでいます</translation>
  </message>
  <message>
   <source>Rearrange the trips of {routes} together: {trips}.</source>
   <translation>{routes}の便をまとめて組み替えます（{trips}）。</translation>
  </message>
  <message>
   <source>Redo</source>
   <translation>やり直す</translation>
  </message>
  <message>
   <source>Reduces a town to one node for each zone, and one link for each pair of neighbouring zones.</source>
   <translation>まちを、ゾーンごとに1つのノードと、隣り合うゾーンを結ぶリンクで表します。</translation>
  </message>
  <message>
   <source>Remove</source>
   <translation>削除</translation>
  </message>
  <message>
   <source>Remove this run from the project; its folder stays</source>
   <translation>この案をプロジェクトから外す（フォルダは残ります）</translation>
  </message>
  <message>
   <source>Removed layer</source>
   <translation>削除されたレイヤ</translation>
  </message>
  <message>
   <source>Rename…</source>
   <translation>名前を変更…</translation>
  </message>
  <message>
   <source>Repair</source>
   <translation>補う</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>報告書</translation>
  </message>
  <message>
   <source>Report…</source>
   <translation>報告書…</translation>
  </message>
  <message>
   <source>Required places</source>
   <translation>必ず経由する拠点</translation>
  </message>
  <message>
   <source>Residents</source>
   <translation>住民</translation>
  </message>
  <message>
   <source>Residents and places</source>
   <translation>住民と目的施設</translation>
  </message>
  <message>
   <source>Residents by age</source>
   <translation>年齢別の住民</translation>
  </message>
  <message>
   <source>Residents near a stop</source>
   <translation>停留所徒歩圏の人口割合</translation>
  </message>
  <message>
   <source>Residents near a stop: {some} of {all}</source>
   <translation>停留所徒歩圏の人口：{all} 人中 {some} 人</translation>
  </message>
  <message>
   <source>Residents outside the zones are left out: {people:,.0f} people.</source>
   <translation>ゾーンの外の住民 {people:,.0f} 人は除きます。</translation>
  </message>
  <message>
   <source>Residents who can be home by {time}, %</source>
   <translation>{time}までに帰宅できる住民（%）</translation>
  </message>
  <message>
   <source>Residents who can be there by {time}, %</source>
   <translation>{time}までに到着できる住民（%）</translation>
  </message>
  <message>
   <source>Residents who can make a day trip, %</source>
   <translation>日帰りできる住民（%）</translation>
  </message>
  <message>
   <source>Residents within {metres:,.0f} m of a stop, %</source>
   <translation>停留所から{metres:,.0f}m以内の住民（%）</translation>
  </message>
  <message>
   <source>Residents, by ease</source>
   <translation>住民（行きやすさ別）</translation>
  </message>
  <message>
   <source>Residents: {people:,.0f} people at {count:,} points.</source>
   <translation>住民：{count:,} 地点、{people:,.0f} 人。</translation>
  </message>
  <message>
   <source>Result</source>
   <translation>結果</translation>
  </message>
  <message>
   <source>Results of the study</source>
   <translation>スタディの結果</translation>
  </message>
  <message>
   <source>Reverse the chosen route</source>
   <translation>選択中の路線の向きを逆にする</translation>
  </message>
  <message>
   <source>Revise</source>
   <translation>ダイヤ改正</translation>
  </message>
  <message>
   <source>Revise today's timetable</source>
   <translation>現行ダイヤを改正</translation>
  </message>
  <message>
   <source>Revised</source>
   <translation>改正後</translation>
  </message>
  <message>
   <source>Riders a day</source>
   <translation>1 日の利用者数</translation>
  </message>
  <message>
   <source>Riders a day per vehicle and pair of zones</source>
   <translation>1台が運ぶ人数の上限（ゾーン間・1日）</translation>
  </message>
  <message>
   <source>Riders a day, both ways</source>
   <translation>1 日の利用者数（両方向）</translation>
  </message>
  <message>
   <source>Riders a year</source>
   <translation>年間の利用者数</translation>
  </message>
  <message>
   <source>Riders a year, after</source>
   <translation>年間の利用者数（変更後）</translation>
  </message>
  <message>
   <source>Riders a year, before</source>
   <translation>年間の利用者数（変更前）</translation>
  </message>
  <message>
   <source>Riders at {settlements}</source>
   <translation>{settlements}の利用者</translation>
  </message>
  <message>
   <source>Riders back</source>
   <translation>逆方向の利用者数</translation>
  </message>
  <message>
   <source>Riders counted in a year</source>
   <translation>年間の乗車人数（実績）</translation>
  </message>
  <message>
   <source>Riders follow the timetable's own journeys. They walk to a stop in a straight line, and change wherever buses meet. The better the times suit an outing, there and back, the more of them ride. Trains, school buses and people from out of town count only as far as they were given.</source>
   <translation>利用者数は、時刻表どおりの移動から求めています。停留所までは直線距離で歩き、バスが接続する場所ならどこでも乗り継ぐものとします。行き帰りの時刻が外出に合っているほど、利用者は増えます。鉄道、スクールバス、域外からの利用者は、入力された範囲でのみ考慮しています。</translation>
  </message>
  <message>
   <source>Riders forward</source>
   <translation>順方向の利用者数</translation>
  </message>
  <message>
   <source>Riders from the next stop</source>
   <translation>次の停留所からの利用者数</translation>
  </message>
  <message>
   <source>Riders if the old routes stay</source>
   <translation>従来の路線のままの利用者数</translation>
  </message>
  <message>
   <source>Riders lost a day</source>
   <translation>1 日の利用者の減少</translation>
  </message>
  <message>
   <source>Riders lost a day: {stay}, or {replan} with new routes</source>
   <translation>1 日の利用者の減少: {stay} 人（路線を見直すと {replan} 人）</translation>
  </message>
  <message>
   <source>Riders lost if the routes stay</source>
   <translation>利用者の減少（路線を維持）</translation>
  </message>
  <message>
   <source>Riders lost with the stand-by plan</source>
   <translation>利用者の減少（代替計画）</translation>
  </message>
  <message>
   <source>Riders to the next stop</source>
   <translation>次の停留所への利用者数</translation>
  </message>
  <message>
   <source>Riders with the old routes</source>
   <translation>旧路線のままの利用者数</translation>
  </message>
  <message>
   <source>Rides are free.</source>
   <translation>運賃は無料です。</translation>
  </message>
  <message>
   <source>River</source>
   <translation>河川</translation>
  </message>
  <message>
   <source>Road class field</source>
   <translation>道路種別のフィールド</translation>
  </message>
  <message>
   <source>Road classes to use</source>
   <translation>使用する道路種別</translation>
  </message>
  <message>
   <source>Road lines with no speed in {field}, which run at {speed:g} km/h: {count:,}.</source>
   <translation>{field} に速度のない道路 {count:,} 本は、{speed:g} km/h として扱います。</translation>
  </message>
  <message>
   <source>Road lines, along which a route may be diverted.</source>
   <translation>路線を迂回させるときに通れる道路の線です。</translation>
  </message>
  <message>
   <source>Road lines. Without them, zones that share a border are linked by straight lines.</source>
   <translation>道路のラインです。指定しない場合は、境界を接するゾーンを直線で結びます。</translation>
  </message>
  <message>
   <source>Road speed field</source>
   <translation>走行速度のフィールド</translation>
  </message>
  <message>
   <source>Roads</source>
   <translation>道路</translation>
  </message>
  <message>
   <source>Roads cannot be chosen by class without {option}.</source>
   <translation>道路を種別で選ぶには {option} の指定が必要です。</translation>
  </message>
  <message>
   <source>Roads that cross without a shared vertex</source>
   <translation>頂点を共有せずに交差する道路</translation>
  </message>
  <message>
   <source>Roads with different values in this field do not meet where they cross; empty, 0 or no is the ground. Unset, well-known fields such as bridge, tunnel and layer are used.</source>
   <translation>このフィールドの値が異なる道路は、交差しても接続しません。空欄、0、no は地上です。未指定の場合は bridge、tunnel、layer などの一般的な名前のフィールドを使います。</translation>
  </message>
  <message>
   <source>Roads: a bus can stop on none of them. Is it the right layer?</source>
   <translation>道路：バスが停車できる道路がありません。レイヤは正しいですか。</translation>
  </message>
  <message>
   <source>Roads: every line is of a class that is left out: {classes}. Set {option}.</source>
   <translation>道路: すべてのラインが除外対象の種別です: {classes}。{option} を設定してください。</translation>
  </message>
  <message>
   <source>Roads: these values of {field} give no direction, so their lines are two-way: {values}. Write yes, -1 or no.</source>
   <translation>道路：{field} の次の値は方向を表さないため、その線は双方向としました：{values}。yes、-1、no のいずれかにしてください。</translation>
  </message>
  <message>
   <source>Roads: {field} holds {value}, which is not a list of Overture's rules. Export the layer again as GeoJSON or GeoPackage, or delete the field.</source>
   <translation>道路：{field} の値 {value} は Overture の規則のリストではありません。レイヤを GeoJSON か GeoPackage で書き出し直すか、このフィールドを削除してください。</translation>
  </message>
  <message>
   <source>Roads: {field} holds {value}, which is not a speed. Correct it, or choose another field.</source>
   <translation>道路: {field} の値 {value} は速度として読めません。値を直すか、別のフィールドを選んでください。</translation>
  </message>
  <message>
   <source>Roll calls, vehicle checks, and rest between days are not included.</source>
   <translation>点呼、日常点検、勤務間の休息期間は含みません。</translation>
  </message>
  <message>
   <source>Room to improve, %</source>
   <translation>改善の余地（%）</translation>
  </message>
  <message>
   <source>Round trips a day</source>
   <translation>1 日の往復回数</translation>
  </message>
  <message>
   <source>Route</source>
   <translation>路線</translation>
  </message>
  <message>
   <source>Route by route</source>
   <translation>路線別の収支</translation>
  </message>
  <message>
   <source>Route map</source>
   <translation>路線図</translation>
  </message>
  <message>
   <source>Route map: the centre</source>
   <translation>路線図（中心部）</translation>
  </message>
  <message>
   <source>Route that goes</source>
   <translation>廃止する路線</translation>
  </message>
  <message>
   <source>Route that stays</source>
   <translation>存続する路線</translation>
  </message>
  <message>
   <source>Route to replace</source>
   <translation>入れ替える路線</translation>
  </message>
  <message>
   <source>Route {name} is drawn twice, or once for each way, and is read once.</source>
   <translation>路線 {name} は重複して、または往復別に描かれているため、1 路線として読み込みました。</translation>
  </message>
  <message>
   <source>Route {name} passes the same zones as {other}, and is read with it.</source>
   <translation>系統 {name} は {other} と同じゾーンを通るため、まとめて読み込みました。</translation>
  </message>
  <message>
   <source>Route {name}: {ends}</source>
   <translation>路線 {name}：{ends}</translation>
  </message>
  <message>
   <source>Route {number}</source>
   <translation>路線 {number}</translation>
  </message>
  <message>
   <source>Route {number} ({name}) has {trips} trips, and {runs:.3g} runs on a day when it runs.</source>
   <translation>路線 {number}（{name}）は {trips} 便あり、運行日1日あたりの運行回数は {runs:.3g} 回です。</translation>
  </message>
  <message>
   <source>Route {number} cannot be scored: {reason}. Change that route.</source>
   <translation>路線{number}は評価できません: {reason}。この路線を修正してください。</translation>
  </message>
  <message>
   <source>Route {number}: {reason}.</source>
   <translation>路線 {number}: {reason}。</translation>
  </message>
  <message>
   <source>Route {route} has {runs:g} runs, which are rounded up.</source>
   <translation>路線 {route} の運行回数 {runs:g} 回は切り上げました。</translation>
  </message>
  <message>
   <source>Route {route} is read as {zones}. {notes}</source>
   <translation>路線 {route} を {zones} として読み込みました。{notes}</translation>
  </message>
  <message>
   <source>Routes</source>
   <translation>路線</translation>
  </message>
  <message>
   <source>Routes and figures</source>
   <translation>路線と指標</translation>
  </message>
  <message>
   <source>Routes and their runs</source>
   <translation>路線と運行回数</translation>
  </message>
  <message>
   <source>Routes and trips that stay</source>
   <translation>変更しない路線と便</translation>
  </message>
  <message>
   <source>Routes changed</source>
   <translation>変更した路線数</translation>
  </message>
  <message>
   <source>Routes changed: at most {count}</source>
   <translation>変更する路線: {count} 本まで</translation>
  </message>
  <message>
   <source>Routes changed: {changes}. Gain over today: {gain:.1%}.</source>
   <translation>{changes} 本を変更すると、現行より {gain:.1%} 改善します。</translation>
  </message>
  <message>
   <source>Routes that are cut always change. Unset, any route may.</source>
   <translation>寸断された路線は必ず変更します。未設定の場合は、どの路線も変更できます。</translation>
  </message>
  <message>
   <source>Routes that join the zones take at least {least:.1f} min in all, which is over the budget of {budget:g}. Raise the budget.</source>
   <translation>ゾーンを結ぶには路線所要時間が合計で少なくとも {least:.1f} 分必要で、上限の {budget:g} 分を超えます。上限を引き上げてください。</translation>
  </message>
  <message>
   <source>Routes that may change (0 is today)</source>
   <translation>変更できる路線数（0 は現行）</translation>
  </message>
  <message>
   <source>Routes that run today</source>
   <translation>現行路線</translation>
  </message>
  <message>
   <source>Routes through each required place</source>
   <translation>各拠点を経由する路線数</translation>
  </message>
  <message>
   <source>Routes to draw</source>
   <translation>抽出する路線数</translation>
  </message>
  <message>
   <source>Routes to score</source>
   <translation>評価する路線</translation>
  </message>
  <message>
   <source>Routes tried: {count:,}.</source>
   <translation>{count:,} 本の路線を試しました。</translation>
  </message>
  <message>
   <source>Routes with a problem</source>
   <translation>問題のある路線</translation>
  </message>
  <message>
   <source>Routes with the same stops: {names}.</source>
   <translation>同じ停留所を通る路線: {names}</translation>
  </message>
  <message>
   <source>Routes within the limits: {count:,}.</source>
   <translation>制約を満たす路線: {count:,} 本。</translation>
  </message>
  <message>
   <source>Routes {first} and {second} are nearly the same, which makes them hard to learn.</source>
   <translation>路線 {first} と {second} はほとんど同じで、覚えにくくなります。</translation>
  </message>
  <message>
   <source>Routes {numbers} of the plan are the same, and run as one.</source>
   <translation>計画の路線 {numbers} は同じ経路のため、1 つの系統として運行します。</translation>
  </message>
  <message>
   <source>Routes, the wider the more runs</source>
   <translation>路線（太いほど運行回数が多い）</translation>
  </message>
  <message>
   <source>Routes: {name}</source>
   <translation>路線：{name}</translation>
  </message>
  <message>
   <source>Rows of {table} that hold totals or notes are left out: {rows}.</source>
   <translation>{table} の合計や注記の行は除外します: {rows}。</translation>
  </message>
  <message>
   <source>Rows of {table} with no number count as 0 trips: {rows}.</source>
   <translation>{table} で数値が空の行は0トリップとして扱います: {rows}。</translation>
  </message>
  <message>
   <source>Rule</source>
   <translation>基準</translation>
  </message>
  <message>
   <source>Rules for drivers</source>
   <translation>運転者の労働時間の基準</translation>
  </message>
  <message>
   <source>Run `{command} --help` for the options.</source>
   <translation>オプションは `{command} --help` で確認できます。</translation>
  </message>
  <message>
   <source>Run {trip} at {time} on these days instead: {days}.</source>
   <translation>{trip}を、{days}の {time} 発に変更します。</translation>
  </message>
  <message>
   <source>Runs</source>
   <translation>運行回数</translation>
  </message>
  <message>
   <source>Runs a day ({days})</source>
   <translation>1日の運行回数（{days}）</translation>
  </message>
  <message>
   <source>Runs a day. A run is one circuit, or out and back.</source>
   <translation>1日の運行回数です。循環路線の1周、または1往復を1回と数えます。</translation>
  </message>
  <message>
   <source>Runs from and to the depot are not included.</source>
   <translation>出庫・入庫の回送は含みません。</translation>
  </message>
  <message>
   <source>Runs on Saturdays</source>
   <translation>土曜日の便数</translation>
  </message>
  <message>
   <source>Runs that win half the demand</source>
   <translation>需要の半分が乗る運行回数</translation>
  </message>
  <message>
   <source>Sample town (synthetic)</source>
   <translation>サンプルのまち（架空）</translation>
  </message>
  <message>
   <source>Sat</source>
   <translation>土</translation>
  </message>
  <message>
   <source>Saturday and Sunday</source>
   <translation>土曜・日曜</translation>
  </message>
  <message>
   <source>Saturday gets a timetable of its own, with at most this many runs on each daily route.</source>
   <translation>土曜ダイヤを別に作ります。毎日運行する各系統の便数は、この数までになります。</translation>
  </message>
  <message>
   <source>Saved in {path}</source>
   <translation>保存先：{path}</translation>
  </message>
  <message>
   <source>Says whether the solver works, and what is wrong if it does not.</source>
   <translation>ソルバーが動くかどうかを調べ、動かない場合は原因を示します。</translation>
  </message>
  <message>
   <source>Scaled to the riders that were counted, it carries {riders} a day.</source>
   <translation>実績で補正した利用者数は1日{riders}人です。</translation>
  </message>
  <message>
   <source>Scaling the demand to the counts</source>
   <translation>需要を乗車実績に合わせています</translation>
  </message>
  <message>
   <source>Scenario</source>
   <translation>案</translation>
  </message>
  <message>
   <source>Scenario {number}</source>
   <translation>案 {number}</translation>
  </message>
  <message>
   <source>Scenarios</source>
   <translation>案の比較</translation>
  </message>
  <message>
   <source>Scenarios side by side</source>
   <translation>案の比較</translation>
  </message>
  <message>
   <source>Scheduling the trips</source>
   <translation>ダイヤを作成しています</translation>
  </message>
  <message>
   <source>School</source>
   <translation>学校</translation>
  </message>
  <message>
   <source>Score routes</source>
   <translation>路線を評価</translation>
  </message>
  <message>
   <source>Score routes of your own.</source>
   <translation>自分で作った路線を評価します。</translation>
  </message>
  <message>
   <source>Score the plan without each link in turn, and make a stand-by plan for it.</source>
   <translation>リンクを 1 本ずつ除いて計画を評価し、それぞれの代替計画を作ります。</translation>
  </message>
  <message>
   <source>Scored routes</source>
   <translation>評価した路線</translation>
  </message>
  <message>
   <source>Scores routes of your own, or today's, with the same results as a plan.</source>
   <translation>自分で考えた路線や現行路線を評価し、計画と同じ結果を出力します。</translation>
  </message>
  <message>
   <source>Scoring the routes</source>
   <translation>路線を評価しています</translation>
  </message>
  <message>
   <source>Sea</source>
   <translation>海</translation>
  </message>
  <message>
   <source>Search method</source>
   <translation>探索方法</translation>
  </message>
  <message>
   <source>Search score, before the timetable</source>
   <translation>探索時の評価値（時刻表の作成前）</translation>
  </message>
  <message>
   <source>Searching for changes</source>
   <translation>変更を探索しています</translation>
  </message>
  <message>
   <source>Seats</source>
   <translation>座席数</translation>
  </message>
  <message>
   <source>Seconds</source>
   <translation>経過時間（秒）</translation>
  </message>
  <message>
   <source>Seed</source>
   <translation>シード</translation>
  </message>
  <message>
   <source>Seek small changes that help, around your own edits and locks</source>
   <translation>自分で変更・固定した便はそのままに、効果のある小さな変更を探します</translation>
  </message>
  <message>
   <source>Seek the fewest further changes that make up to those who lose</source>
   <translation>不便になる人を補う、できるだけ少ない追加の変更を探します</translation>
  </message>
  <message>
   <source>Seldom: in under {share:.0%}</source>
   <translation>まれ（{share:.0%} 未満）</translation>
  </message>
  <message>
   <source>Service</source>
   <translation>運行</translation>
  </message>
  <message>
   <source>Service after</source>
   <translation>変更後の運行</translation>
  </message>
  <message>
   <source>Service against hours</source>
   <translation>運行時間とサービス</translation>
  </message>
  <message>
   <source>Service against route time</source>
   <translation>サービスと路線所要時間の関係</translation>
  </message>
  <message>
   <source>Service before</source>
   <translation>変更前の運行</translation>
  </message>
  <message>
   <source>Service compared</source>
   <translation>サービス水準</translation>
  </message>
  <message>
   <source>Service plans routes with their runs and timetable, as a town would run them. The others plan one route for each vehicle: with direct rides only, or with changes.</source>
   <translation>運行計画モデルは、実際の運行と同じように路線・運行回数・時刻表をまとめて計画します。他のモデルは1台に1路線を、直通のみ、または乗り継ぎありで計画します。</translation>
  </message>
  <message>
   <source>Service: routes, runs and timetable</source>
   <translation>運行計画: 路線・回数・時刻表</translation>
  </message>
  <message>
   <source>Services compared</source>
   <translation>運行の比較</translation>
  </message>
  <message>
   <source>Serving every zone needs at least {needed} routes changed, and {option} is {limit}. Allow more changes.</source>
   <translation>すべてのゾーンをカバーするには少なくとも {needed} 路線の変更が必要ですが、{option}は {limit} です。変更できる路線数を増やしてください。</translation>
  </message>
  <message>
   <source>Serving every zone needs at least {needed} vehicles, and the fleet is {vehicles}. Add vehicles, allow longer routes, or name remote zones in {option}.</source>
   <translation>すべてのゾーンをカバーするには車両が少なくとも {needed} 台必要ですが、現在は {vehicles} 台です。車両を増やすか、より長い路線を認めるか、遠方のゾーンを{option}に指定してください。</translation>
  </message>
  <message>
   <source>Set up</source>
   <translation>セットアップ</translation>
  </message>
  <message>
   <source>Set up the solver</source>
   <translation>ソルバーをセットアップ</translation>
  </message>
  <message>
   <source>Set up the solver…</source>
   <translation>ソルバーをセットアップ…</translation>
  </message>
  <message>
   <source>Set your own prices per km and per vehicle-hour under Advanced Parameters.</source>
   <translation>1 km あたりと車両 1 時間あたりの単価は、詳細パラメータで設定してください。</translation>
  </message>
  <message>
   <source>Set your own prices under "{section}".</source>
   <translation>単価は「{section}」で設定できます。</translation>
  </message>
  <message>
   <source>Sets down only.</source>
   <translation>降車専用です。</translation>
  </message>
  <message>
   <source>Setting</source>
   <translation>項目</translation>
  </message>
  <message>
   <source>Settings</source>
   <translation>設定</translation>
  </message>
  <message>
   <source>Settlement</source>
   <translation>地区</translation>
  </message>
  <message>
   <source>Settlement by settlement</source>
   <translation>地区別</translation>
  </message>
  <message>
   <source>Settlements</source>
   <translation>地区</translation>
  </message>
  <message>
   <source>Settlements that lose in some way: {settlements}. Stops that are dropped: {stops}.</source>
   <translation>何らかのサービス低下がある地区は{settlements}地区、廃止となる停留所は{stops}か所です。</translation>
  </message>
  <message>
   <source>Settlements that lose service</source>
   <translation>サービスが低下する地区</translation>
  </message>
  <message>
   <source>Share</source>
   <translation>割合</translation>
  </message>
  <message>
   <source>Share of demand carried</source>
   <translation>バス分担率</translation>
  </message>
  <message>
   <source>Share of plans to learn from</source>
   <translation>学習に使う案の割合</translation>
  </message>
  <message>
   <source>Share of residents near a stop</source>
   <translation>停留所徒歩圏の人口割合の下限</translation>
  </message>
  <message>
   <source>Share of riders</source>
   <translation>利用者の割合</translation>
  </message>
  <message>
   <source>Share of the cost</source>
   <translation>経費の割合</translation>
  </message>
  <message>
   <source>Shops</source>
   <translation>商業施設</translation>
  </message>
  <message>
   <source>Shortest route</source>
   <translation>路線長の下限</translation>
  </message>
  <message>
   <source>Shortest trips</source>
   <translation>所要時間を最短</translation>
  </message>
  <message>
   <source>Show the gain from changing 0, 1, 2, ... of today's routes.</source>
   <translation>現行路線を 0 本、1 本、2 本…と変更したときの効果を示します。</translation>
  </message>
  <message>
   <source>Shows what changing 0, 1, 2, ... of today's routes gains, and which change is worth most.</source>
   <translation>現行路線を 0 本、1 本、2 本…と変更したときの効果と、最も効果の大きい変更を示します。</translation>
  </message>
  <message>
   <source>Shows who loses and who gains between two services, and what each costs.</source>
   <translation>2 つの運行の間で不便になる人・便利になる人と、それぞれの経費を示します。</translation>
  </message>
  <message>
   <source>Sign off</source>
   <translation>終業</translation>
  </message>
  <message>
   <source>Sign on</source>
   <translation>始業</translation>
  </message>
  <message>
   <source>Sketch</source>
   <translation>スケッチ</translation>
  </message>
  <message>
   <source>Sketch {number}</source>
   <translation>スケッチ {number}</translation>
  </message>
  <message>
   <source>Slower trips</source>
   <translation>所要時間が長くなる</translation>
  </message>
  <message>
   <source>Small area</source>
   <translation>小地域</translation>
  </message>
  <message>
   <source>Small areas</source>
   <translation>小地域</translation>
  </message>
  <message>
   <source>Small areas, which name the settlements and bound the town.</source>
   <translation>地区の名前と町の範囲を決める小地域です。</translation>
  </message>
  <message>
   <source>Smallest fleet</source>
   <translation>最小の車両数</translation>
  </message>
  <message>
   <source>Snapping tolerance</source>
   <translation>スナップ許容距離</translation>
  </message>
  <message>
   <source>Some by phone</source>
   <translation>一部の便は要電話予約</translation>
  </message>
  <message>
   <source>Some of its stops must be booked: see the route's timetable.</source>
   <translation>一部の停留所は電話予約が必要です。路線別の時刻表をご覧ください。</translation>
  </message>
  <message>
   <source>Some steps are left out here; convergence.csv has all {count}.</source>
   <translation>ここでは一部を省略しています。全{count}件は convergence.csv にあります。</translation>
  </message>
  <message>
   <source>Some trips only</source>
   <translation>一部の便のみ</translation>
  </message>
  <message>
   <source>Sort the trips by time</source>
   <translation>便を時刻順に並べ替える</translation>
  </message>
  <message>
   <source>Speed</source>
   <translation>走行速度</translation>
  </message>
  <message>
   <source>Speed where the field is empty</source>
   <translation>速度が空欄の道路の速度</translation>
  </message>
  <message>
   <source>Spider web</source>
   <translation>スパイダーネットワーク</translation>
  </message>
  <message>
   <source>Spread of demand</source>
   <translation>需要のばらつき</translation>
  </message>
  <message>
   <source>Spread of link times</source>
   <translation>リンク所要時間のばらつき</translation>
  </message>
  <message>
   <source>Spread over several (logit)</source>
   <translation>複数の経路に分散（ロジット）</translation>
  </message>
  <message>
   <source>Stand-by plan</source>
   <translation>代替計画</translation>
  </message>
  <message>
   <source>Stand-by routes: {name}</source>
   <translation>代替路線: {name}</translation>
  </message>
  <message>
   <source>Start a sketch from these routes</source>
   <translation>この路線をもとにスケッチを始めます</translation>
  </message>
  <message>
   <source>Start from the routes that run today</source>
   <translation>現行路線をもとに描き始めます</translation>
  </message>
  <message>
   <source>Start of the service day</source>
   <translation>運行開始時刻</translation>
  </message>
  <message>
   <source>Start zones</source>
   <translation>起点ゾーン</translation>
  </message>
  <message>
   <source>Starts at</source>
   <translation>開始</translation>
  </message>
  <message>
   <source>Starts or ends at another stop: see the route's timetable.</source>
   <translation>始発または終点が異なります。路線別の時刻表をご覧ください。</translation>
  </message>
  <message>
   <source>Station</source>
   <translation>駅</translation>
  </message>
  <message>
   <source>Stay at a place</source>
   <translation>目的施設での滞在時間</translation>
  </message>
  <message>
   <source>Stays</source>
   <translation>存続</translation>
  </message>
  <message>
   <source>Stays, as route {name}</source>
   <translation>路線 {name} として存続</translation>
  </message>
  <message>
   <source>Steadily</source>
   <translation>一定の割合で減る</translation>
  </message>
  <message>
   <source>Steepness of the S-curve</source>
   <translation>S字の傾き</translation>
  </message>
  <message>
   <source>Stop</source>
   <translation>停留所</translation>
  </message>
  <message>
   <source>Stop and keep</source>
   <translation>停止して保存</translation>
  </message>
  <message>
   <source>Stop and name them</source>
   <translation>中止してゾーン名を表示する</translation>
  </message>
  <message>
   <source>Stop id: {id}</source>
   <translation>標柱 ID: {id}</translation>
  </message>
  <message>
   <source>Stop in the timetable</source>
   <translation>時刻表に掲載の停留所</translation>
  </message>
  <message>
   <source>Stop positions are provisional.</source>
   <translation>停留所の位置は仮のものです。</translation>
  </message>
  <message>
   <source>Stop that is dropped</source>
   <translation>廃止となる停留所</translation>
  </message>
  <message>
   <source>Stop without a route</source>
   <translation>路線のない停留所</translation>
  </message>
  <message>
   <source>Stop {number}</source>
   <translation>停留所{number}</translation>
  </message>
  <message>
   <source>Stops</source>
   <translation>停留所</translation>
  </message>
  <message>
   <source>Stops in use</source>
   <translation>使用する停留所</translation>
  </message>
  <message>
   <source>Stops of this route</source>
   <translation>この路線の停留所</translation>
  </message>
  <message>
   <source>Stops that are dropped</source>
   <translation>廃止となる停留所</translation>
  </message>
  <message>
   <source>Stops that lose service</source>
   <translation>サービスが低下する停留所</translation>
  </message>
  <message>
   <source>Stops with fewer buses a day</source>
   <translation>1日の便数が減る停留所</translation>
  </message>
  <message>
   <source>Stops: today's feed has these ids for other stops: {ids}. Give new ones.</source>
   <translation>停留所：次の ID は現行ダイヤの別の停留所で使われています：{ids}。別の ID を付けてください。</translation>
  </message>
  <message>
   <source>Straight link, along no road</source>
   <translation>直線リンク（道路なし）</translation>
  </message>
  <message>
   <source>Stress test</source>
   <translation>ストレステスト</translation>
  </message>
  <message>
   <source>Stress-test a plan</source>
   <translation>計画のストレステスト</translation>
  </message>
  <message>
   <source>Study file</source>
   <translation>スタディファイル</translation>
  </message>
  <message>
   <source>Subsidy a rider</source>
   <translation>利用者1人あたりの補助額</translation>
  </message>
  <message>
   <source>Subsidy a year</source>
   <translation>年間の補助額</translation>
  </message>
  <message>
   <source>Such as a year.</source>
   <translation>年などです。</translation>
  </message>
  <message>
   <source>Such as euc-jp or cp1250. Unset, UTF-8, UTF-16, Shift_JIS and cp1252 are told apart.</source>
   <translation>euc-jp、cp1250 などを指定します。未指定の場合は UTF-8、UTF-16、Shift_JIS、cp1252 を自動で判別します。</translation>
  </message>
  <message>
   <source>Such as that of people over 65. Unset, a well-known one such as population is used.</source>
   <translation>65歳以上人口の列など。未設定なら population や 人口 などのよくある列を使います。</translation>
  </message>
  <message>
   <source>Suggest</source>
   <translation>提案</translation>
  </message>
  <message>
   <source>Suggested: {text}</source>
   <translation>【提案】{text}</translation>
  </message>
  <message>
   <source>Suggestions: {count}. Untick any that you do not want.</source>
   <translation>提案は {count} 件です。不要なものはチェックを外してください。</translation>
  </message>
  <message>
   <source>Summary</source>
   <translation>概要</translation>
  </message>
  <message>
   <source>Summary of the duties</source>
   <translation>仕業の概要</translation>
  </message>
  <message>
   <source>Summary of the plan</source>
   <translation>計画の概要</translation>
  </message>
  <message>
   <source>Summary of the timetable</source>
   <translation>ダイヤの概要</translation>
  </message>
  <message>
   <source>Sun</source>
   <translation>日</translation>
  </message>
  <message>
   <source>Sure links and toss-ups</source>
   <translation>確実な区間と判断の分かれる区間</translation>
  </message>
  <message>
   <source>Sure: in {share:.0%} or more</source>
   <translation>確実（{share:.0%} 以上）</translation>
  </message>
  <message>
   <source>Table of periods</source>
   <translation>時点の比較表</translation>
  </message>
  <message>
   <source>Take over vehicle {vehicle} from driver {driver}.</source>
   <translation>運転者 {driver} から {vehicle} 号車を引き継ぐ。</translation>
  </message>
  <message>
   <source>Take the whole layer as one event, as with the many polygons of a flood map.</source>
   <translation>多数のポリゴンからなる浸水想定図のように、レイヤ全体を 1 つの災害として扱います。</translation>
  </message>
  <message>
   <source>Terminal</source>
   <translation>起終点</translation>
  </message>
  <message>
   <source>Test a plan against lost links, hazard areas, and uncertain demand and delay.</source>
   <translation>リンクの寸断、ハザード区域、需要の不確かさと遅れに対して計画を検証します。</translation>
  </message>
  <message>
   <source>Test the loss of each link</source>
   <translation>各リンクの寸断を検証する</translation>
  </message>
  <message>
   <source>Tests a plan against lost links, hazard areas, and uncertain demand and delay.</source>
   <translation>リンクの寸断、ハザード区域、需要の不確かさと遅れに対して計画を検証します。</translation>
  </message>
  <message>
   <source>That costs {cost} a day.</source>
   <translation>1日の運行経費は{cost}です。</translation>
  </message>
  <message>
   <source>That needs about {hours:g} hours, {km:.0f} km and a fleet of {vehicles}.</source>
   <translation>それには約 {hours:g} 時間、{km:.0f} km、車両 {vehicles} 台が必要です。</translation>
  </message>
  <message>
   <source>That of a service plan opens with who gains and who loses, who can get to each place and back, and the cost and subsidy, and gives each route's timetable.</source>
   <translation>運行計画の報告書は、便利になる人・不便になる人、行ける・行けない表、経費と補助額から始まり、路線ごとの時刻表を載せます。</translation>
  </message>
  <message>
   <source>That stop is no longer there.</source>
   <translation>その停留所はもうありません。</translation>
  </message>
  <message>
   <source>That table's column for this period. Unset, it is the one with the period's name.</source>
   <translation>その表のうち、この時点の列です。未設定の場合は、時点の名前と同じ列を使います。</translation>
  </message>
  <message>
   <source>The CSV file to write.</source>
   <translation>書き出すCSVファイルです。</translation>
  </message>
  <message>
   <source>The GeoPackage to write.</source>
   <translation>書き出すGeoPackageです。</translation>
  </message>
  <message>
   <source>The OD table's column of the zones where trips end. Unset, it is told from the header.</source>
   <translation>OD表で、トリップの到着ゾーンが入っている列です。未指定の場合は見出しから判定します。</translation>
  </message>
  <message>
   <source>The OD table's column of the zones where trips start. Unset, it is told from the header.</source>
   <translation>OD表で、トリップの出発ゾーンが入っている列です。未指定の場合は見出しから判定します。</translation>
  </message>
  <message>
   <source>The OD table's column of trips a day, or 1 if each row is one trip. Unset, it is told from the header.</source>
   <translation>OD表の1日あたりトリップ数の列。1行が1トリップなら 1。未指定なら見出しから判別します。</translation>
  </message>
  <message>
   <source>The OD table's decimal mark. It matters where a number such as 1,234 can be read two ways.</source>
   <translation>OD表の小数点の記号です。1,234 のように2通りに読める数値がある場合に必要です。</translation>
  </message>
  <message>
   <source>The PDF needs QGIS, and no Python that has it was found. Install QGIS, or set {variable} to its Python (on Windows, python-qgis.bat). With --no-pdf, the tables are written without QGIS.</source>
   <translation>PDF の作成には QGIS が必要ですが、QGIS を使える Python が見つかりません。QGIS をインストールするか、{variable} に QGIS の Python（Windows では python-qgis.bat）を設定してください。--no-pdf を付けると、QGIS なしで表を出力できます。</translation>
  </message>
  <message>
   <source>The PDF to write. The tables go beside it, as an .xlsx of the same name.</source>
   <translation>出力する PDF です。表は、同じ名前の .xlsx として隣に出力されます。</translation>
  </message>
  <message>
   <source>The ZDD has {nodes:,} nodes.</source>
   <translation>ZDD の節点数は {nodes:,} です。</translation>
  </message>
  <message>
   <source>The ZDD of the whole web would not fit, so the routes are counted by walking the web.</source>
   <translation>ネットワーク全体の ZDD は大きすぎるため、ネットワークをたどって路線を数えます。</translation>
  </message>
  <message>
   <source>The ZDD of the whole web would not fit. Only routes on its main {share:.0%} are counted.</source>
   <translation>スパイダーネットワーク全体のZDDは収まりません。主要な{share:.0%}を通る路線だけを数えます。</translation>
  </message>
  <message>
   <source>The action must be one of {actions}, not {value}.</source>
   <translation>変更の種類は {actions} のいずれかです。{value} は使えません。</translation>
  </message>
  <message>
   <source>The address of a Dask cluster's scheduler, such as tcp://HOST:8786. Unset, this computer's cores are used.</source>
   <translation>Dask クラスタのスケジューラのアドレスです（例: tcp://HOST:8786）。未設定の場合は、このコンピュータのコアを使います。</translation>
  </message>
  <message>
   <source>The areas form {islands} separate pieces of land, which cannot make {zones} contiguous zones. Ask for more zones, raise the snapping tolerance, or remove these: {areas}.</source>
   <translation>小地域が {islands} 個の離れた陸地に分かれているため、地続きの {zones} ゾーンにはできません。ゾーン数を増やすか、スナップ許容距離を大きくするか、次の小地域を削除してください: {areas}。</translation>
  </message>
  <message>
   <source>The background layer {path} cannot be opened.</source>
   <translation>背景レイヤ {path} を開けません。</translation>
  </message>
  <message>
   <source>The best plan found for a draw is {mean:.1%} better than the plan on average, and {most:.1%} at most.</source>
   <translation>各ケースで見つかった最良の計画は、本計画より平均 {mean:.1%}、最大 {most:.1%} 良い結果です。</translation>
  </message>
  <message>
   <source>The best routes so far are in the sketch.</source>
   <translation>ここまでの最良の路線はスケッチに残っています。</translation>
  </message>
  <message>
   <source>The best routes so far are in {path}. "Score routes" makes a plan of them.</source>
   <translation>それまでの最良の路線を {path} に保存しました。「路線を評価」で計画として出力できます。</translation>
  </message>
  <message>
   <source>The best share of each round's plans, from which the next round learns.</source>
   <translation>各ラウンドの案のうち、次のラウンドの学習に使う上位の割合です。</translation>
  </message>
  <message>
   <source>The best single change replaces route {routes_dropped} with {routes_added}.</source>
   <translation>1 本だけ変更するなら、路線 {routes_dropped} を {routes_added} に置き換えるのが最も効果的です。</translation>
  </message>
  <message>
   <source>The bus's speed on links that have no travel time of their own.</source>
   <translation>所要時間が与えられていないリンクでのバスの速度です。</translation>
  </message>
  <message>
   <source>The busiest is route {name} ({ends}), with {riders} riders a day.</source>
   <translation>利用が最も多いのは路線 {name}（{ends}）で、1 日 {riders} 人です。</translation>
  </message>
  <message>
   <source>The busiest links</source>
   <translation>輸送量の多い区間</translation>
  </message>
  <message>
   <source>The busiest places to change</source>
   <translation>乗換の多い停留所</translation>
  </message>
  <message>
   <source>The centre is cut off, so the routes meet at {zone}.</source>
   <translation>中心が孤立するため、路線は {zone} で接続します。</translation>
  </message>
  <message>
   <source>The centroids of these areas lie far outside them: {areas}.</source>
   <translation>次の小地域の代表点は、区域から大きく外れています: {areas}。</translation>
  </message>
  <message>
   <source>The changes</source>
   <translation>変更の内容</translation>
  </message>
  <message>
   <source>The changes within an item only work together. Each item can be made by itself, but one that takes more hours needs those that others save.</source>
   <translation>1 つの項目の中の変更は、そろって初めて成り立ちます。項目ごとに実施できますが、運行時間が増える項目には、ほかの項目で浮く時間が必要です。</translation>
  </message>
  <message>
   <source>The closures of period {name} change no link.</source>
   <translation>時点 {name} の通行止めは、どのリンクにも影響しません。</translation>
  </message>
  <message>
   <source>The cluster at {address} could not finish the batch: {reason}. Check that it is running, with busweb {version} on the scheduler and on every worker. Finished runs are kept: run it again.</source>
   <translation>{address} のクラスタで計算を完了できませんでした: {reason}。クラスタが動いていることと、スケジューラとすべてのワーカーに busweb {version} があることを確認してください。完了した探索は保存されているので、再実行してください。</translation>
  </message>
  <message>
   <source>The cluster at {address} has no workers yet. Waiting for one.</source>
   <translation>{address} のクラスタにはまだワーカーがありません。接続を待っています。</translation>
  </message>
  <message>
   <source>The column {column} of {table} is read as the trips. To use another, set {option}.</source>
   <translation>{table} の列 {column} をトリップ数として読み込みます。別の列を使う場合は {option} を指定してください。</translation>
  </message>
  <message>
   <source>The computer ran out of memory. Merge to fewer zones, or tighten the limits.</source>
   <translation>メモリが不足しました。ゾーンを統合して減らすか、制約を厳しくしてください。</translation>
  </message>
  <message>
   <source>The connected roads do not reach these zones: {zones}. Check that the road layer covers them, or set {option} to link them by straight lines (straight) or to leave them out (drop).</source>
   <translation>次のゾーンには道路網がつながっていません: {zones}。道路レイヤの範囲を確認するか、{option} で直線で結ぶ（straight）か除外する（drop）かを選んでください。</translation>
  </message>
  <message>
   <source>The connection with {train}</source>
   <translation>{train}との接続</translation>
  </message>
  <message>
   <source>The cost of one vehicle and driver for an hour, if the price per km leaves that out.</source>
   <translation>車両1台と運転者の1時間あたりの経費です。キロ単価に含まれていない場合に指定します。</translation>
  </message>
  <message>
   <source>The cost of running one vehicle for a kilometre. The default, in yen and with the driver, is that of MLIT's LINKS Mobilys. Give your operator's own.</source>
   <translation>車両1台が1km走る経費です。既定値は国土交通省 LINKS Mobilys と同じ値（円、人件費込み）です。運行事業者の実績に置き換えてください。</translation>
  </message>
  <message>
   <source>The cost per rider is lowest with {vehicles} vehicles, at {cost_per_rider:,.1f}.</source>
   <translation>利用者 1 人あたりの経費は {vehicles} 台のときに最も低く、{cost_per_rider:,.1f} です。</translation>
  </message>
  <message>
   <source>The counts are taken as those of {days:.4g} working days.</source>
   <translation>乗車実績を平日 {days:.4g} 日分として扱います。</translation>
  </message>
  <message>
   <source>The currency of the prices. In any but JPY there is no cost until you give a price.</source>
   <translation>単価の通貨です。JPY 以外では、単価を指定するまで費用は計算しません。</translation>
  </message>
  <message>
   <source>The days of the week on which the new routes run. Today's buses stay on the others.</source>
   <translation>新しい路線を運行する曜日です。ほかの曜日は現行のバスのままです。</translation>
  </message>
  <message>
   <source>The demand has no trips between different zones, so there is nothing to plan for.</source>
   <translation>異なるゾーン間のトリップが需要にないため、計画を作成できません。</translation>
  </message>
  <message>
   <source>The demand is estimated: {trips} trips a day among {people} people, by a gravity model.</source>
   <translation>需要は重力モデルによる推計です。人口 {people} 人に対して1日 {trips} トリップです。</translation>
  </message>
  <message>
   <source>The demand is multiplied by {factor:.3g}, so that today's buses have the {riders:,.1f} boardings a day that were counted.</source>
   <translation>現行のバスの乗車人数が実績の1日 {riders:,.1f} 人になるように、需要を {factor:.3g} 倍します。</translation>
  </message>
  <message>
   <source>The demand was scaled so that today's service carries the riders that were counted. The totals therefore agree; the tables show how far the model also puts them in the right place. Figures are boardings on a mean working day.</source>
   <translation>現行の運行による利用者数が実績と一致するように、需要を補正しました。したがって合計は一致します。表は、利用の場所までモデルがどの程度再現しているかを示します。数値は平日1日あたりの平均乗車人数です。</translation>
  </message>
  <message>
   <source>The direct model and the method of Yoshino, Hato and Yaginuma: one route for each vehicle, and no timetable. It suits about 25 zones.</source>
   <translation>直通モデルと、Yoshino・Hato・Yaginuma の論文の方法を使います。車両ごとに1路線を計画し、時刻表は作りません。25ゾーン程度に向いています。</translation>
  </message>
  <message>
   <source>The direct model is used because of {options}. To be sure of a model, set {model}.</source>
   <translation>{options}が指定されたため、直通モデルを使います。モデルを確実に選ぶには{model}を指定してください。</translation>
  </message>
  <message>
   <source>The direct model plans for the least time per rider (if unset) or the most riders; the transfers model for the shortest trips (if unset) or the least route time; the service model for the most riders.</source>
   <translation>直通モデルは「1人あたり時間を最小」（未設定時）か「利用者数を最大」、乗換モデルは「所要時間を最短」（未設定時）か「路線の総時間を最小」、運行計画モデルは「利用者数を最大」を目標にします。</translation>
  </message>
  <message>
   <source>The duties follow the rules in {path}.</source>
   <translation>仕業は {path} の基準に沿って組んでいます。</translation>
  </message>
  <message>
   <source>The duties follow {whose} rules for one day. Confirm them with the operator.</source>
   <translation>仕業は{whose}の 1 日あたりの基準に沿って組んでいます。基準は運行事業者に確認してください。</translation>
  </message>
  <message>
   <source>The end of a day's outing.</source>
   <translation>1日の外出で、この時刻までに帰宅できるかを調べます。</translation>
  </message>
  <message>
   <source>The end of a morning's outing.</source>
   <translation>午前の外出で、この時刻までに帰宅できるかを調べます。</translation>
  </message>
  <message>
   <source>The failures that matter most</source>
   <translation>影響の大きい寸断</translation>
  </message>
  <message>
   <source>The fare is {fare:,} yen a ride.</source>
   <translation>運賃は 1 乗車 {fare:,} 円です。</translation>
  </message>
  <message>
   <source>The fare is {fare} {currency} a ride.</source>
   <translation>運賃は 1 乗車 {fare} {currency} です。</translation>
  </message>
  <message>
   <source>The fare of one ride, in place of today's fares. With neither, GTFS-JP has a placeholder.</source>
   <translation>1 乗車の運賃で、現行の運賃に代わります。どちらもなければ、GTFS-JP には仮の値が入ります。</translation>
  </message>
  <message>
   <source>The feed has no days {days}. It has {known}.</source>
   <translation>フィードに運行日 {days} はありません。あるのは {known} です。</translation>
  </message>
  <message>
   <source>The feed holds placeholders. Before you publish it, set {options}.</source>
   <translation>GTFS データには仮の値が入っています。公開する前に {options} を指定してください。</translation>
  </message>
  <message>
   <source>The feed's dates ended on {date}. Before you publish it, set {option}.</source>
   <translation>GTFS データの有効期間は {date} に終わっています。公開する前に {option} を指定してください。</translation>
  </message>
  <message>
   <source>The feed's time zone is {zone}, from where the stops are.</source>
   <translation>停留所の位置から、GTFS のタイムゾーンを {zone} としました。</translation>
  </message>
  <message>
   <source>The fewest vehicles found to bring a stop near {share:.0%} of the residents: {count}.</source>
   <translation>住民の {share:.0%} の近くに停留所を置けた最少の車両数：{count} 台。</translation>
  </message>
  <message>
   <source>The fewest vehicles found to serve every zone that must be served: {count}. Fewer are not ruled out.</source>
   <translation>運行が必要なすべてのゾーンをカバーできた最少の車両数は {count} 台です。これより少なくできる可能性は残ります。</translation>
  </message>
  <message>
   <source>The fewest vehicles that serve every zone that must be served: {count}.</source>
   <translation>運行が必要なすべてのゾーンをカバーできる最少の車両数は {count} 台です。</translation>
  </message>
  <message>
   <source>The field that identifies each area. Unset, a well-known one such as KEY_CODE is used.</source>
   <translation>各小地域を識別するフィールドです。未指定の場合は KEY_CODE などの一般的な名前のフィールドを使います。</translation>
  </message>
  <message>
   <source>The field with each area's name. Unset, a well-known one such as S_NAME is used.</source>
   <translation>各小地域の名称のフィールドです。未指定の場合は S_NAME などの一般的な名前のフィールドを使います。</translation>
  </message>
  <message>
   <source>The field with each area's population. Unset, a well-known one such as JINKO is used.</source>
   <translation>各小地域の人口のフィールドです。未指定の場合は JINKO などの一般的な名前のフィールドを使います。</translation>
  </message>
  <message>
   <source>The field with each road's class. Unset, a well-known one such as highway is used.</source>
   <translation>各道路の種別のフィールドです。未指定の場合は highway などの一般的な名前のフィールドを使います。</translation>
  </message>
  <message>
   <source>The field with the bus's speed on each road, in km/h. Links then have their own times.</source>
   <translation>各道路でのバスの速度（km/h）のフィールドです。指定すると、リンクごとの所要時間を計算します。</translation>
  </message>
  <message>
   <source>The figures are read as the boardings of their dates, from {first} to {last}.</source>
   <translation>各数値を、それぞれの日付・期間の乗車人数として読みます（{first}～{last}）。</translation>
  </message>
  <message>
   <source>The five best routes in the place of one. Stops may be given by their names.</source>
   <translation>ある路線に代わる上位 5 つの路線です。停留所は名前でも指定できます。</translation>
  </message>
  <message>
   <source>The fleet could not give {count} round trips to these routes: {routes}.</source>
   <translation>車両が足りず、次の系統は {count} 往復を確保できませんでした: {routes}。</translation>
  </message>
  <message>
   <source>The fleet in this period.</source>
   <translation>この時点の車両数です。</translation>
  </message>
  <message>
   <source>The folder gets the new feed, the table of old and new, a notice for residents, timetables and duties. For the PDF, give its Routes layer to "Write the report".</source>
   <translation>フォルダには、新しいフィード、新旧対照表、住民へのお知らせ、時刻表、仕業が入ります。PDF を作るには、その「路線」レイヤを「報告書を作成」に指定してください。</translation>
  </message>
  <message>
   <source>The folder has no timetable of this plan, so one is made with the default options.</source>
   <translation>フォルダにこの計画の時刻表がないため、既定の設定で作成します。</translation>
  </message>
  <message>
   <source>The folder of a plan.</source>
   <translation>計画のフォルダです。</translation>
  </message>
  <message>
   <source>The folder that the results go to.</source>
   <translation>結果を保存するフォルダです。</translation>
  </message>
  <message>
   <source>The furthest that people walk from one stop to another.</source>
   <translation>乗り換えのために停留所の間を歩く最大の距離です。</translation>
  </message>
  <message>
   <source>The furthest that people walk to a stop, in a straight line.</source>
   <translation>停留所まで歩く距離の上限（直線距離）です。</translation>
  </message>
  <message>
   <source>The furthest that people walk to a stop, in a straight line. Unset, the plan's, or 500.</source>
   <translation>停留所まで歩く最大の直線距離です。未設定の場合は計画の値、計画がなければ500です。</translation>
  </message>
  <message>
   <source>The furthest that the buses drive in service on a working day, all together. Unset, it is today's, or else has no limit.</source>
   <translation>平日1日の実車走行距離の合計の上限です。未設定なら現行と同じ、現行がなければ制限なしです。</translation>
  </message>
  <message>
   <source>The gap is the most by which another plan could be better.</source>
   <translation>ギャップは、別の計画によって改善できる余地の上限です。</translation>
  </message>
  <message>
   <source>The hour at which people want to be at a place in the morning. No stay begins before it.</source>
   <translation>午前中に目的施設に着きたい時刻です。滞在時間はこの時刻以降で数えます。</translation>
  </message>
  <message>
   <source>The id or name of a stop in stops.txt, at which every duty begins and ends. Unset, runs from and to a depot are not counted.</source>
   <translation>すべての仕業の起点・終点とする、stops.txt の停留所の ID または名前です。未設定なら、出庫・入庫の回送は数えません。</translation>
  </message>
  <message>
   <source>The language of messages and outputs.</source>
   <translation>メッセージと出力の言語です。</translation>
  </message>
  <message>
   <source>The larger a circle, the more people change buses at its stop.</source>
   <translation>円が大きいほど、その停留所で乗り換える人が多いことを表します。</translation>
  </message>
  <message>
   <source>The larger it is, the more sharply riders fall off around half the longest ride.</source>
   <translation>大きいほど、最長の乗車時間の半分の前後で利用者が急に減ります。</translation>
  </message>
  <message>
   <source>The larger it is, the more trips take the quickest way.</source>
   <translation>大きいほど最短経路に集中します。</translation>
  </message>
  <message>
   <source>The layer {layer} cannot be read. Repair its source, or choose another.</source>
   <translation>レイヤ {layer} を読み込めません。データソースを修復するか、別のレイヤを選んでください。</translation>
  </message>
  <message>
   <source>The least time between arriving and leaving again.</source>
   <translation>到着から出発までに必要な最短の時間です。</translation>
  </message>
  <message>
   <source>The least time from one bus to the next, if the walk between them takes no longer.</source>
   <translation>乗り換えに必要な最短の時間です。徒歩にそれ以上かかる場合は徒歩時間を使います。</translation>
  </message>
  <message>
   <source>The least time that a vehicle stands after a trip that is changed.</source>
   <translation>変更した便の後に、車両が停まっている最短の時間です。</translation>
  </message>
  <message>
   <source>The least time that a vehicle stands between two runs.</source>
   <translation>運行と運行の間に車両が待機する最短の時間です。</translation>
  </message>
  <message>
   <source>The limits allow {candidates:,} different routes.</source>
   <translation>制約を満たす候補路線は {candidates:,} 通りあります。</translation>
  </message>
  <message>
   <source>The link that matters most is {name}.</source>
   <translation>最も重要なリンクは {name} です。</translation>
  </message>
  <message>
   <source>The longer a ride, the fewer take the bus: half of them at half this time and, if they fall off steadily, nobody at this time.</source>
   <translation>乗車時間が長いほどバスの利用者は減ります。この時間の半分で半数になり、一定の割合で減る場合はこの時間で0になります。</translation>
  </message>
  <message>
   <source>The map and the chart follow the best plan so far.</source>
   <translation>地図とグラフに、その時点で最良の計画を表示します。</translation>
  </message>
  <message>
   <source>The map {path} could not be written.</source>
   <translation>地図 {path} を書き込めませんでした。</translation>
  </message>
  <message>
   <source>The maps name no source of data. Give one with {option}.</source>
   <translation>地図にデータの出典がありません。{option} で指定できます。</translation>
  </message>
  <message>
   <source>The mean trip takes {minutes:.1f} minutes; {none:.0%} of trips need no change of bus, {one:.0%} need one and {more:.0%} need more.</source>
   <translation>平均所要時間は {minutes:.1f} 分で、乗換なしのトリップが {none:.0%}、乗換 1 回が {one:.0%}、2 回以上が {more:.0%} です。</translation>
  </message>
  <message>
   <source>The method of Yoshino, Hato and Yaginuma's paper plans one vehicle at a time, and is there for comparison.</source>
   <translation>Yoshino・Hato・Yaginuma の論文の方法は車両を1台ずつ計画するもので、比較のために用意しています。</translation>
  </message>
  <message>
   <source>The minutes in {stops} must rise from stop to stop. Correct them, or leave them out.</source>
   <translation>{stops} の分は、停留所の順に増えていなければなりません。直すか、省いてください。</translation>
  </message>
  <message>
   <source>The model gives them {riders:.0f} riders a day.</source>
   <translation>モデルによる利用者は1日 {riders:.0f} 人です。</translation>
  </message>
  <message>
   <source>The model puts no riders on the routes or stops that were counted, so it cannot be scaled. Check that today's buses call near the places.</source>
   <translation>実績のある路線・停留所にモデル上の利用者がいないため、補正できません。現行のバスが目的施設の近くに停まるか確認してください。</translation>
  </message>
  <message>
   <source>The most on a mean working day, with empty running. Unset, today's, or more with more hours.</source>
   <translation>平均的な平日の上限で、回送を含みます。未設定なら現行と同じで、時間を増やせばそれに応じて増えます。</translation>
  </message>
  <message>
   <source>The most on a mean working day, with empty running. Unset, today's.</source>
   <translation>平均的な平日の上限で、回送を含みます。未設定なら現行と同じです。</translation>
  </message>
  <message>
   <source>The most on any day. Unset, what today's timetable needs.</source>
   <translation>どの日にも超えない数です。未設定なら、現行ダイヤに必要な数です。</translation>
  </message>
  <message>
   <source>The most time that the buses spend in service on a working day, all together. Unset, it is today's, or else what the fleet can run.</source>
   <translation>平日1日の実車運行時間の合計の上限です。未設定なら現行と同じ、現行がなければ車両数で運行できる範囲です。</translation>
  </message>
  <message>
   <source>The most walking, waiting and riding that people accept, one way.</source>
   <translation>片道の徒歩・待ち・乗車の合計として許容される上限です。</translation>
  </message>
  <message>
   <source>The name or id of the stop or zone where the routes meet. Unset, it is at the place that draws most trips.</source>
   <translation>路線が集まる停留所またはゾーンの名前かIDです。未設定なら、最も多くのトリップを集める施設の場所になります。</translation>
  </message>
  <message>
   <source>The name that passengers know. Unset, today's, or else a marked placeholder.</source>
   <translation>利用者に案内する名称です。未指定なら現行の名称で、それもなければ仮の値とわかる名称が入ります。</translation>
  </message>
  <message>
   <source>The nearest road of these zones is over {km:g} km from where their people live: {zones}. Check that the road layer covers them.</source>
   <translation>次のゾーンは、人口の中心拠点から最寄りの道路まで {km:g} km を超えます: {zones}。道路レイヤの範囲を確認してください。</translation>
  </message>
  <message>
   <source>The network's certificate is not trusted. Ask its administrator for the certificate file and name that in the variable PIP_CERT, or install from a folder of wheels.</source>
   <translation>ネットワークの証明書を信頼できません。管理者から証明書ファイルを入手して環境変数 PIP_CERT に指定するか、wheelのフォルダからインストールしてください。</translation>
  </message>
  <message>
   <source>The new timetable begins on {date}.</source>
   <translation>新しいダイヤは {date}に始まります。</translation>
  </message>
  <message>
   <source>The nodes of these zones are more than {reach:g} m from the new roads, and are joined to them in a straight line: {zones}.</source>
   <translation>次のゾーンのノードは新しい道路から {reach:g} m より離れているため、直線で道路につなぎます: {zones}。</translation>
  </message>
  <message>
   <source>The number of one of the plan's routes. The routes that are drawn are then the best in its place: five, unless you ask for another number.</source>
   <translation>計画の路線の番号です。指定すると、その路線の代わりとして最も良い路線を抽出します。本数を指定しなければ5路線です。</translation>
  </message>
  <message>
   <source>The number of vehicles that the sweep ends at.</source>
   <translation>比較を終える車両数です。</translation>
  </message>
  <message>
   <source>The number of vehicles that the sweep starts from.</source>
   <translation>比較を始める車両数です。</translation>
  </message>
  <message>
   <source>The old routes would carry {kept_riders:,.1f} trips a day, and the new ones carry {riders:,.1f}.</source>
   <translation>旧路線のままでは 1 日 {kept_riders:,.1f} トリップ、新しい路線では {riders:,.1f} トリップを運びます。</translation>
  </message>
  <message>
   <source>The origin and the destination are the same column of {table}.</source>
   <translation>{table} の同じ列が出発地と到着地の両方に指定されています。</translation>
  </message>
  <message>
   <source>The origins and destinations of {table} cannot be told from its header: {header}. Name them with {origin} and {destination}. The header of a matrix must hold the web's ids, such as {ids}.</source>
   <translation>{table} の見出し（{header}）から出発地と到着地を判定できません。{origin} と {destination} で指定してください。行列形式の場合は、見出しにネットワークのID（{ids} など）が必要です。</translation>
  </message>
  <message>
   <source>The other end is among these zone ids, comma-separated. Unset, it may be any zone.</source>
   <translation>もう一端をこのゾーン ID（カンマ区切り）の中から選びます。未指定の場合はすべてのゾーンが対象です。</translation>
  </message>
  <message>
   <source>The other plans of a stress test get no timetables. Their riders are estimated from their runs, on the scale on which the plan carries its {riders:,.0f} a day, and their costs leave out empty running.</source>
   <translation>ストレステストで比べるほかの計画には、時刻表を作りません。その利用者数は運行回数から推計し、この計画が 1 日 {riders:,.0f} 人となるように換算しています。経費に回送は含みません。</translation>
  </message>
  <message>
   <source>The output of restructure, for a page of before and after for each period.</source>
   <translation>restructure の出力です。時点ごとに再編前後の比較ページを追加します。</translation>
  </message>
  <message>
   <source>The output of stress, for the stress map.</source>
   <translation>stress の出力です。寸断の影響の地図を追加します。</translation>
  </message>
  <message>
   <source>The output of sweep, for the fleet chart.</source>
   <translation>sweep の出力です。車両数のグラフを追加します。</translation>
  </message>
  <message>
   <source>The package {name} does not load ({reason}).</source>
   <translation>パッケージ {name} を読み込めません（{reason}）。</translation>
  </message>
  <message>
   <source>The packages are installed in {path}.</source>
   <translation>パッケージを {path} にインストールしました。</translation>
  </message>
  <message>
   <source>The packages could not be downloaded. Check the connection. If your network has a proxy, enter its host and port under Settings &gt; Options &gt; Network: an automatic proxy script (PAC) is not followed. On a closed network, install from a folder of wheels.</source>
   <translation>パッケージをダウンロードできませんでした。接続を確認してください。プロキシのあるネットワークでは、［設定］&gt;［オプション］&gt;［ネットワーク］にそのホストとポートを入力してください。自動構成スクリプト（PAC）は使えません。閉域ネットワークでは、wheelのフォルダからインストールしてください。</translation>
  </message>
  <message>
   <source>The packages could not be installed. The log has pip's own words.</source>
   <translation>パッケージをインストールできませんでした。pipのメッセージはログにあります。</translation>
  </message>
  <message>
   <source>The panel's settings in this project are in format {format}, which needs a newer busweb. They are left as they are, and changes made here are not saved.</source>
   <translation>このプロジェクトのパネル設定は形式 {format} で、新しい版の busweb が必要です。設定はそのまま残し、ここでの変更は保存しません。</translation>
  </message>
  <message>
   <source>The panel's settings in this project cannot be read. Choose the layers again.</source>
   <translation>このプロジェクトに保存されたパネルの設定を読み込めません。レイヤを選び直してください。</translation>
  </message>
  <message>
   <source>The paper's method lists every route, and {count:,} do not fit in the memory budget. Choose method auto, or tighten the limits.</source>
   <translation>論文の方法はすべての路線を列挙しますが、{count:,} 路線はメモリ上限に収まりません。探索方法に auto を選ぶか、制約を厳しくしてください。</translation>
  </message>
  <message>
   <source>The paper's method plans for the direct model only. Choose method auto.</source>
   <translation>論文の方法は直通モデル専用です。探索方法に auto を選んでください。</translation>
  </message>
  <message>
   <source>The people of these zones can reach no destination on the web, so the estimate gives them no trips: {zones}.</source>
   <translation>次のゾーンからはネットワーク上のどの目的地にも行けないため、その住民のトリップは推計されません: {zones}。</translation>
  </message>
  <message>
   <source>The people of {count:,} polygons of over 1 km² are spread evenly over them. A mesh would show where they live.</source>
   <translation>1 km² を超えるポリゴン {count:,} 件の人口は、その中に均等に配分します。メッシュ人口を使うと居住地を正しく表せます。</translation>
  </message>
  <message>
   <source>The pinned route {route} can no longer run within the limits, and is released.</source>
   <translation>固定路線 {route} は制約の範囲で運行できなくなったため、固定を解除します。</translation>
  </message>
  <message>
   <source>The pinned route {route} cannot be kept: {reason}. Change it or the limit, or turn on {option}.</source>
   <translation>固定路線 {route} は残せません: {reason}。路線か制約を変更するか、{option} を有効にしてください。</translation>
  </message>
  <message>
   <source>The pinned route {route} cannot be kept: {reason}. Change it or the limit.</source>
   <translation>固定路線 {route} を残せません：{reason}。路線か制約を変更してください。</translation>
  </message>
  <message>
   <source>The plan breaks some of its limits. Its own routes are excused from them; new routes are not.</source>
   <translation>この計画は一部の制約を満たしていません。計画の路線は制約の対象外とし、新しい路線には制約を適用します。</translation>
  </message>
  <message>
   <source>The plan counted {planned:g} round trips a day for each route, while the timetable shares out what the fleet can run. The timetable's cost is the one to budget for.</source>
   <translation>計画では各路線を 1 日 {planned:g} 往復としていますが、時刻表では保有車両で運行できる便数を配分しています。予算には時刻表の運行経費を使ってください。</translation>
  </message>
  <message>
   <source>The plan has no more routes than this, beside those that it keeps from today's feed.</source>
   <translation>計画の路線数はこれを超えません。現行の GTFS から残す路線は数えません。</translation>
  </message>
  <message>
   <source>The plan under {count} draws of demand and travel time</source>
   <translation>需要と所要時間を変えた {count} ケースでの計画の成績</translation>
  </message>
  <message>
   <source>The plan's report and comparisons will not use this timetable. To make it the plan's own, write it to {path}.</source>
   <translation>この時刻表は、計画の報告書や比較には使われません。計画の時刻表にするには、{path} に書き出してください。</translation>
  </message>
  <message>
   <source>The price is not the local operator's: {price:g} yen a km is the average for Japan that MLIT's LINKS Mobilys uses.</source>
   <translation>単価は地域の運行事業者の実績ではなく、国土交通省 LINKS Mobilys が用いる全国平均（{price:g}円/km）です。</translation>
  </message>
  <message>
   <source>The print layout stays in the project, under Project &gt; Layouts, where you can edit it and export it again. Its layers are in an unticked group, and in a folder beside the PDF.</source>
   <translation>印刷レイアウトはプロジェクトに残り、「プロジェクト &gt; レイアウト」から編集して再エクスポートできます。そのレイヤはチェックの外れたグループにあり、データは PDF の隣のフォルダにあります。</translation>
  </message>
  <message>
   <source>The program of a Python 3.10 to 3.12. Unset, QGIS's own or another one is found.</source>
   <translation>Python 3.10〜3.12の実行ファイルです。未設定の場合は、QGIS本体のものか、ほかのPythonを探します。</translation>
  </message>
  <message>
   <source>The project has no raster or tile layer that is ticked, so the maps have no base map.</source>
   <translation>プロジェクトにチェックされたラスタレイヤやタイルレイヤがないため、背景地図は表示されません。</translation>
  </message>
  <message>
   <source>The project {path} could not be written: {reason}</source>
   <translation>プロジェクト {path} を書き込めませんでした: {reason}</translation>
  </message>
  <message>
   <source>The railway's feed has no station {station}. It has {names}.</source>
   <translation>鉄道の GTFS データに {station} という駅はありません。ある駅は {names} です。</translation>
  </message>
  <message>
   <source>The report cannot be made in a background task. Run it on the main thread.</source>
   <translation>報告書はバックグラウンドタスクでは作成できません。メインスレッドで実行してください。</translation>
  </message>
  <message>
   <source>The report has a summary with the assumptions, maps of the routes, the link loads and the people served, and a page for each route. Today's routes, a restructuring, a fleet sweep and a stress test add pages of their own.</source>
   <translation>報告書には、前提条件を含む概要、路線図、区間輸送量とカバー人口の地図、路線ごとのページがあります。現行路線、路線再編、車両数の検討、ストレステストを指定すると、それぞれのページが加わります。</translation>
  </message>
  <message>
   <source>The report is ready.</source>
   <translation>報告書ができました。</translation>
  </message>
  <message>
   <source>The report's language. Unset, it is that of the messages.</source>
   <translation>報告書の言語です。未設定の場合は、メッセージと同じ言語になります。</translation>
  </message>
  <message>
   <source>The report, the timetables, the duties and the GTFS feed of {name}, in a new folder.</source>
   <translation>「{name}」の報告書、時刻表、仕業表、GTFS を新しいフォルダに書き出します。</translation>
  </message>
  <message>
   <source>The rest of this report is about {name}.</source>
   <translation>この報告書のほかのページは「{name}」についてのものです。</translation>
  </message>
  <message>
   <source>The result is routes through the centre, with their timetable. "Plan as in the paper" gives one route for each vehicle instead, and merges the zones to 25 unless you set another number.</source>
   <translation>中心部を通る路線とその時刻表ができます。「論文と同じ方法で計画する」を選ぶと、代わりに車両ごとに1路線を計画し、別の数を指定しない限りゾーンを25に統合します。</translation>
  </message>
  <message>
   <source>The results would replace a file that is open in the project, as {layers}. Remove those layers, or choose another place for the results.</source>
   <translation>結果の出力先のファイルが、プロジェクトで {layers} として開かれています。それらのレイヤを削除するか、別の出力先を選んでください。</translation>
  </message>
  <message>
   <source>The results would replace {path}, which busweb did not write or which has been changed since. Move or rename that file, or choose another place for the results.</source>
   <translation>結果を書き出すと {path} が上書きされます。これは busweb が作成したファイルではないか、作成後に変更されています。ファイルを移動するか名前を変えるか、別の出力先を選んでください。</translation>
  </message>
  <message>
   <source>The riders are estimated without a timetable, and the cost has no empty running.</source>
   <translation>利用者数は時刻表なしで推計したもので、運行経費に回送は含みません。</translation>
  </message>
  <message>
   <source>The roads are read as MLIT's or GSI's road centre lines.</source>
   <translation>道路を、国土交通省または国土地理院の道路中心線として読みました。</translation>
  </message>
  <message>
   <source>The roads have {count:,} vertices, and the limit is {most:,}. Clip the layer to the town.</source>
   <translation>道路の頂点数が {count:,} で、上限の {most:,} を超えています。レイヤを対象地域で切り抜いてください。</translation>
  </message>
  <message>
   <source>The roads share a vertex at {shared:,} junctions, so the {count:,} crossings without one are taken as overpasses. To join them, set {option}.</source>
   <translation>道路は {shared:,} か所の交差点で頂点を共有しているため、頂点を共有しない交差 {count:,} か所は立体交差として扱います。接続するには {option} を設定してください。</translation>
  </message>
  <message>
   <source>The route cannot turn aside to {zone} without passing a zone twice.</source>
   <translation>同じゾーンを2回通らずに {zone} を経由することはできません。</translation>
  </message>
  <message>
   <source>The routes and their numbers of trips rest on estimated demand.</source>
   <translation>路線と便数は推計需要に基づいています。</translation>
  </message>
  <message>
   <source>The routes give no way between these zones, which have demand: {pairs}.</source>
   <translation>需要のある次のゾーン間を、この路線網では移動できません: {pairs}。</translation>
  </message>
  <message>
   <source>The routes need at least {needed:g} min in all, and {option} is {limit:g}. Raise it.</source>
   <translation>路線所要時間は合計で少なくとも {needed:g} 分必要ですが、{option}は {limit:g} です。値を大きくしてください。</translation>
  </message>
  <message>
   <source>The routes run {hours:.1f} hours a day, over the limit of {limit:.1f}.</source>
   <translation>運行時間は1日 {hours:.1f} 時間で、上限の {limit:.1f} 時間を超えています。</translation>
  </message>
  <message>
   <source>The routes run {km:.0f} km a day, over the limit of {limit:.0f}.</source>
   <translation>走行距離は1日 {km:.0f} km で、上限の {limit:.0f} km を超えています。</translation>
  </message>
  <message>
   <source>The routes start at {zones}.</source>
   <translation>路線の起点は{zones}です。</translation>
  </message>
  <message>
   <source>The routes take {time:.1f} min in all, over the budget of {limit:g}.</source>
   <translation>総路線所要時間 {time:.1f} 分が上限 {limit:g} を超えます。</translation>
  </message>
  <message>
   <source>The routes that must stay ({routes}) are too much by themselves. {reason} Raise that limit, or pin fewer routes.</source>
   <translation>残す路線（{routes}）だけで制約を超えます。{reason} その上限を引き上げるか、固定する路線を減らしてください。</translation>
  </message>
  <message>
   <source>The routes were chosen to carry the most riders.</source>
   <translation>利用者数が最大になるように路線を選びました。</translation>
  </message>
  <message>
   <source>The routes were chosen to connect everyone with the least total route time.</source>
   <translation>すべての移動を結んだうえで、路線所要時間の合計が最小になるように路線を選びました。</translation>
  </message>
  <message>
   <source>The routes were chosen to make the mean trip as short as possible.</source>
   <translation>平均所要時間が最短になるように路線を選びました。</translation>
  </message>
  <message>
   <source>The routes were chosen to need the fewest vehicle-minutes for each rider.</source>
   <translation>利用者 1 人あたりの車両運行時間が最小になるように路線を選びました。</translation>
  </message>
  <message>
   <source>The routes' end-to-end times add up to no more than this.</source>
   <translation>各路線の片道所要時間の合計をこの値以下にします。</translation>
  </message>
  <message>
   <source>The routes, link loads and zone service load styled. The output folder keeps the web and the demand under inputs, so that "Plan routes" can try other settings on them.</source>
   <translation>路線、区間輸送量、ゾーン別の運行状況がスタイル付きで読み込まれます。ネットワークと需要は出力フォルダの inputs に残るので、「路線を計画」で別の設定を試せます。</translation>
  </message>
  <message>
   <source>The routes, link loads and zone service load styled. The summary in the Results Viewer says how far the plan can be from the best one, and plots how the search converged. Name an output folder to keep the plan. Cancel keeps the best plan so far in that folder.</source>
   <translation>路線、区間輸送量、ゾーン別の運行状況がスタイル付きで読み込まれます。結果ビューアの概要には、最適解との差の上限と、探索の収束のグラフが表示されます。計画を残すには出力フォルダを指定してください。キャンセルすると、それまでの最良の計画がそのフォルダに残ります。</translation>
  </message>
  <message>
   <source>The same for the second service.</source>
   <translation>変更後の運行についての同じ値です。</translation>
  </message>
  <message>
   <source>The same seed gives the same draws.</source>
   <translation>シードが同じなら、同じケースになります。</translation>
  </message>
  <message>
   <source>The same seed gives the same plan, unless the time limit cuts the search.</source>
   <translation>制限時間で打ち切られない限り、同じシードからは同じ計画が得られます。</translation>
  </message>
  <message>
   <source>The same seed gives the same result.</source>
   <translation>シードが同じなら、結果も同じになります。</translation>
  </message>
  <message>
   <source>The sample town could not be copied to {path}: {reason}. Save the project in a folder that you may write to.</source>
   <translation>サンプルのまちを {path} にコピーできませんでした（{reason}）。書き込みできるフォルダにプロジェクトを保存してください。</translation>
  </message>
  <message>
   <source>The sample town is ready. Choose a job.</source>
   <translation>サンプルのまちを開きました。下のどちらかを選んでください。</translation>
  </message>
  <message>
   <source>The search ended without a valid plan, although one may exist. Allow more vehicles or longer routes, make remote zones optional, or try another seed or method.</source>
   <translation>有効な計画が見つからないまま探索が終わりました（存在しないとは限りません）。車両を増やす、路線長の上限を上げる、遠いゾーンの運行を必須としない、別のシードや探索方法を使う、のいずれかをお試しください。</translation>
  </message>
  <message>
   <source>The search then ends with its best plan so far. Compiling on first use is not counted.</source>
   <translation>この時間が過ぎると、その時点の最良の計画で探索を終えます。初回のコンパイル時間は含みません。</translation>
  </message>
  <message>
   <source>The search was stopped before it found a timetable within the budget.</source>
   <translation>予算に収まるダイヤが見つかる前に、探索が中止されました。</translation>
  </message>
  <message>
   <source>The search was stopped; this is the best plan that it found.</source>
   <translation>探索を途中で止めました。それまでに見つかった最良の計画です。</translation>
  </message>
  <message>
   <source>The service costs about {after} a year, against {before} before.</source>
   <translation>年間の運行経費は約{after}です（変更前は約{before}）。</translation>
  </message>
  <message>
   <source>The service costs about {cost} a year.</source>
   <translation>年間の運行経費は約{cost}です。</translation>
  </message>
  <message>
   <source>The service day cannot run from {start} to {end}. It ends after it starts, within 24 hours; write 25:00 for one o'clock at night.</source>
   <translation>運行時間帯を {start} から {end} とすることはできません。終了は開始より後、24 時間以内にしてください。深夜 1 時は 25:00 と書きます。</translation>
  </message>
  <message>
   <source>The service model does not use {options}. For that, set {model} to direct.</source>
   <translation>運行計画モデルは{options}を使いません。使うには{model}を直通（direct）にしてください。</translation>
  </message>
  <message>
   <source>The service model plans routes with their runs and timetable; give it today's GTFS as the routes that run today, and the fleet, hours and km that you leave unset are today's. The other models plan one route for each vehicle, and serve every zone.</source>
   <translation>運行計画モデルは、路線・運行回数・時刻表をまとめて計画します。現行路線に GTFS を指定すると、未設定の車両数・運行時間・走行キロは現行どおりになります。ほかのモデルは車両1台に1路線を割り当て、すべてのゾーンを通ります。</translation>
  </message>
  <message>
   <source>The share of the residents who can make each journey, of those who cannot walk there.</source>
   <translation>目的施設まで歩けない住民のうち、それぞれの移動ができる人の割合です。</translation>
  </message>
  <message>
   <source>The size of the pages.</source>
   <translation>ページの大きさです。</translation>
  </message>
  <message>
   <source>The sketch</source>
   <translation>スケッチ</translation>
  </message>
  <message>
   <source>The sketch was drawn on other stops or zones. Change them back, or clear the sketch.</source>
   <translation>このスケッチは別の停留所またはゾーンの上に描かれています。設定を元に戻すか、スケッチを消去してください。</translation>
  </message>
  <message>
   <source>The smallest change that helps replaces routes {routes_dropped} with {routes_added}.</source>
   <translation>効果のある最小の変更は、路線 {routes_dropped} を {routes_added} に置き換えることです。</translation>
  </message>
  <message>
   <source>The solver failed: {error}. Please report this, with the log.</source>
   <translation>ソルバーでエラーが発生しました: {error}。ログを添えてご報告ください。</translation>
  </message>
  <message>
   <source>The solver is ready.</source>
   <translation>ソルバーを使えます。</translation>
  </message>
  <message>
   <source>The solver is set up. Its first run will finish compiling it.</source>
   <translation>ソルバーをセットアップしました。残りのコンパイルは初回の実行時に行います。</translation>
  </message>
  <message>
   <source>The solver needs Python {version} or later.</source>
   <translation>ソルバーにはPython {version} 以降が必要です。</translation>
  </message>
  <message>
   <source>The solver needs a 64-bit Python of one of these versions: {wanted}; found: {found}. Install Python {best} from python.org, then set up again.</source>
   <translation>ソルバーには次のいずれかのバージョンの 64 ビット版 Python が必要です：{wanted}（見つかったもの：{found}）。python.org から Python {best} をインストールして、もう一度セットアップしてください。</translation>
  </message>
  <message>
   <source>The solver needs a one-time download of its packages.</source>
   <translation>ソルバーを使うには、パッケージを一度ダウンロードする必要があります。</translation>
  </message>
  <message>
   <source>The solver needs {size:,} MB of free room in {path}.</source>
   <translation>ソルバーには {path} に {size:,} MBの空き容量が必要です。</translation>
  </message>
  <message>
   <source>The solver stopped unexpectedly, with status {status}. Earlier results are unchanged. If it happens again, run "Check installation".</source>
   <translation>ソルバーが予期せず停止しました（終了コード {status}）。以前の結果はそのままです。繰り返す場合は「インストールを確認」を実行してください。</translation>
  </message>
  <message>
   <source>The solver uses Python {version} at {path}.</source>
   <translation>ソルバーは {path} のPython {version} を使います。</translation>
  </message>
  <message>
   <source>The solver was ended by the system, most likely because memory ran out. Close other programs, lower the memory budget, or use fewer zones. Earlier results are unchanged.</source>
   <translation>ソルバーがシステムによって終了されました。メモリ不足の可能性があります。ほかのプログラムを閉じるか、メモリの上限を下げるか、ゾーン数を減らしてください。以前の結果はそのままです。</translation>
  </message>
  <message>
   <source>The solver was set up with Python {version} at {path}, which is no longer there.</source>
   <translation>セットアップに使ったPython {version}（{path}）が見つかりません。</translation>
  </message>
  <message>
   <source>The solver works</source>
   <translation>ソルバーが動作する</translation>
  </message>
  <message>
   <source>The solver's Python</source>
   <translation>ソルバーのPython</translation>
  </message>
  <message>
   <source>The solver's Python, {path}, could not be started: {reason}. Run "Check installation".</source>
   <translation>ソルバーのPython {path} を起動できませんでした: {reason}。「インストールを確認」を実行してください。</translation>
  </message>
  <message>
   <source>The solver's folder {path} could not be written: {reason}</source>
   <translation>ソルバーのフォルダ {path} に書き込めませんでした: {reason}</translation>
  </message>
  <message>
   <source>The speed on roads that have no value in the road speed field.</source>
   <translation>走行速度のフィールドに値がない道路での速度です。</translation>
  </message>
  <message>
   <source>The standard deviation of a link's time, as a share of it: 0.15 is 15%.</source>
   <translation>リンクの所要時間に対する標準偏差の割合です。0.15 は 15% です。</translation>
  </message>
  <message>
   <source>The standard deviation of the trips between two zones, as a share of them: 0.3 is 30%.</source>
   <translation>ゾーン間のトリップ数に対する標準偏差の割合です。0.3 は 30% です。</translation>
  </message>
  <message>
   <source>The station, hospital, schools and shops, as a layer or a table of name, lon, lat and weight.</source>
   <translation>駅・病院・学校・商店などのレイヤ、または名前・経度・緯度・重みの表です。</translation>
  </message>
  <message>
   <source>The stops lie at sea or in several time zones, and the feed says {zone}. If that is wrong, set {option}.</source>
   <translation>停留所が海上または複数のタイムゾーンにあるため、{zone} としました。違う場合は {option} を指定してください。</translation>
  </message>
  <message>
   <source>The stress test was made of another plan than the report's.</source>
   <translation>このストレステストは、本報告書とは別の計画について行われたものです。</translation>
  </message>
  <message>
   <source>The study is saved in the output folder as saved-study.toml. Choose that as the study file to see its periods, change them and run it again.</source>
   <translation>スタディは出力フォルダに saved-study.toml として保存されます。これをスタディファイルに選ぶと、各時期が表示され、変更して再実行できます。</translation>
  </message>
  <message>
   <source>The style of {layer} could not be loaded: {reason}</source>
   <translation>{layer} のスタイルを読み込めませんでした: {reason}</translation>
  </message>
  <message>
   <source>The table may be a list of pairs or a matrix, keyed by small area or by zone. The log says how many trips were matched, fell inside one zone, or named an unknown zone.</source>
   <translation>OD表は一覧形式でも行列形式でもよく、小地域単位でもゾーン単位でもかまいません。対応づけられたトリップ、ゾーン内々のトリップ、不明なゾーンのトリップの数をログに示します。</translation>
  </message>
  <message>
   <source>The three marks say whether people can be there early, and home again after a stay of {stay:g} minutes: {questions}.</source>
   <translation>3つの記号は、朝のうちに着けるか、{stay:g}分滞在して帰宅できるかを、左から順に示します（{questions}）。</translation>
  </message>
  <message>
   <source>The time added to a trip for each change of bus. Unset, it is 15 min for the service model.</source>
   <translation>乗り継ぎ1回ごとに所要時間へ加える時間です。未設定なら、運行計画モデルでは15分です。</translation>
  </message>
  <message>
   <source>The time limit cut the search short, so another run may find other changes.</source>
   <translation>制限時間で探索を切り上げたため、もう一度実行すると別の変更になることがあります。</translation>
  </message>
  <message>
   <source>The time limit ended the search; this is the best plan that it found.</source>
   <translation>制限時間で探索を終えました。それまでに見つかった最良の計画です。</translation>
  </message>
  <message>
   <source>The time spent at each stop between a route's ends. Unset, it is 15 s for the service model. Times that come from a feed hold it already.</source>
   <translation>途中の各停留所での停車時間です。未設定なら、運行計画モデルでは15秒です。GTFSから得た所要時間には既に含まれています。</translation>
  </message>
  <message>
   <source>The timetable takes {hours:.1f} vehicle-hours a day, against a budget of {budget:.1f}.</source>
   <translation>このダイヤは 1 日 {hours:.1f} 台時かかり、予算の {budget:.1f} 台時を超えます。</translation>
  </message>
  <message>
   <source>The timetable warns of a trip that would have more riders aboard than this.</source>
   <translation>車内の人数がこれを超える便があれば、時刻表の作成時に警告します。</translation>
  </message>
  <message>
   <source>The timetables, the duties and gtfs.zip are beside it.</source>
   <translation>時刻表、仕業表、gtfs.zip も同じフォルダにあります。</translation>
  </message>
  <message>
   <source>The town and its demand are being made ready.</source>
   <translation>まちのデータと需要を準備しています。</translation>
  </message>
  <message>
   <source>The town's web, where no study file gives it.</source>
   <translation>スタディファイルで指定しない場合の、まちのネットワークです。</translation>
  </message>
  <message>
   <source>The trains that the buses should meet. Pick them by station and time, where you list wished times.</source>
   <translation>バスを接続させる列車のデータです。希望時刻の欄に、駅と時間帯を指定して列車を選びます。</translation>
  </message>
  <message>
   <source>The trip would leave before midnight. Write 25:00 for one o'clock at night.</source>
   <translation>この便は午前 0 時より前に出ることになります。深夜 1 時は 25:00 と書いてください。</translation>
  </message>
  <message>
   <source>The trips of {table} cannot be told from its header: {header}. Name their column with {option}, or set that to 1 if each row is one trip.</source>
   <translation>{table} の見出し（{header}）からトリップ数の列を判別できません。{option} で列名を指定してください。1行が1トリップなら 1 を指定します。</translation>
  </message>
  <message>
   <source>The web carries no roads, so a closure removes the links that it touches.</source>
   <translation>ネットワークに道路のデータがないため、通行止めにかかるリンクを取り除きます。</translation>
  </message>
  <message>
   <source>The web does not say where people live. Build it with residents, or from zones that have a population and a coordinate system.</source>
   <translation>スパイダー網に居住地の情報がありません。住民を指定するか、人口と座標系のあるゾーンから作成してください。</translation>
  </message>
  <message>
   <source>The web has no geographic coordinates, so the stops of {path} cannot be placed on it.</source>
   <translation>ネットワークに地理座標がないため、{path} の停留所を配置できません。</translation>
  </message>
  <message>
   <source>The web has no geographic coordinates, so the stops of {path} cannot be placed on it. Give the routes as a plan.json.</source>
   <translation>ネットワークに地理座標がないため、{path} の停留所を配置できません。路線は plan.json で指定してください。</translation>
  </message>
  <message>
   <source>The web has no population, so demand cannot be estimated. Build the web again with {option}, or give an OD table.</source>
   <translation>スパイダー網に人口がないため、需要を推計できません。{option} を指定してスパイダー網を作り直すか、OD表を指定してください。</translation>
  </message>
  <message>
   <source>The web is a GeoPackage: give a name that ends in .gpkg, not {path}.</source>
   <translation>ネットワークはGeoPackageで保存します。{path} ではなく、.gpkg で終わる名前を指定してください。</translation>
  </message>
  <message>
   <source>The web would have {count:,} zones, and the limit is {most:,}. Merge them to fewer.</source>
   <translation>ゾーン数が {count:,} になり、上限の {most:,} を超えます。ゾーンを統合して減らしてください。</translation>
  </message>
  <message>
   <source>The web's links have times but no lengths, so no route reaches {km:g} km. Set {option} to 0, and limit routes by time or by stops.</source>
   <translation>リンクに所要時間はありますが距離がないため、{km:g} km に達する路線がありません。{option} を 0 にして、所要時間か停留所数で制約してください。</translation>
  </message>
  <message>
   <source>The wheels in {path} are for Python {wanted}; found: {found}. Fill the folder for a Python that is on this computer, or install that Python.</source>
   <translation>{path} のwheelはPython {wanted} 用です。見つかったPython: {found}。このコンピュータにあるPython向けにフォルダを作り直すか、そのPythonをインストールしてください。</translation>
  </message>
  <message>
   <source>The whole plan is used as it was saved, without the filter or the edits of {layer}. To use those, run "Score routes" on the layer first.</source>
   <translation>{layer} のフィルタや編集は反映せず、保存されている計画全体を使います。反映するには、先にそのレイヤで「路線を評価」を実行してください。</translation>
  </message>
  <message>
   <source>The wider a band, the more riders pass between its two zones.</source>
   <translation>帯が太いほど、ゾーン間を通過する利用者が多いことを表します。</translation>
  </message>
  <message>
   <source>The wish to be at {zone} by {time}</source>
   <translation>{zone} に {time} までに着くという希望</translation>
  </message>
  <message>
   <source>The wish to leave {zone} after {time}</source>
   <translation>{zone} を {time} 以降に出るという希望</translation>
  </message>
  <message>
   <source>The workbook has this table for every place.</source>
   <translation>すべての目的施設の表はワークブックにあります。</translation>
  </message>
  <message>
   <source>The worst served first</source>
   <translation>行きにくい地区から順に</translation>
  </message>
  <message>
   <source>The zip or the folder of a timetable.</source>
   <translation>時刻表の zip ファイルまたはフォルダーです。</translation>
  </message>
  <message>
   <source>The zip or the folder of the feed.</source>
   <translation>フィードの zip またはフォルダです。</translation>
  </message>
  <message>
   <source>The zones cover {count} municipalities, but today's stops are in {towns}. Download the small areas of your town alone, or filter the layer.</source>
   <translation>ゾーンは {count} 市区町村にまたがりますが、現行の停留所があるのは {towns} です。自分の市町村の小地域だけをダウンロードするか、レイヤにフィルタをかけてください。</translation>
  </message>
  <message>
   <source>The zones have no id field, so they are numbered from 1 in the layer's order.</source>
   <translation>ゾーンにIDフィールドがないため、レイヤの並び順に1から番号を付けます。</translation>
  </message>
  <message>
   <source>The zones have no population. Give the residents, or set {option}.</source>
   <translation>ゾーンに人口がありません。住民を指定するか、{option} を設定してください。</translation>
  </message>
  <message>
   <source>The zones with the least service</source>
   <translation>サービス水準の低いゾーン</translation>
  </message>
  <message>
   <source>The {count:,} routes that are most like it were tried in its place.</source>
   <translation>よく似た{count:,}路線を入れ替えて試しました。</translation>
  </message>
  <message>
   <source>The {model} model has no objective {objective}. Choose one of {choices}.</source>
   <translation>{model} モデルに目的 {objective} はありません。{choices} のいずれかを選んでください。</translation>
  </message>
  <message>
   <source>Their ids or names, comma-separated. Trips that run on school days only, or whose route is named for a school, stay too, unless the list has the word none.</source>
   <translation>ID または名前をカンマで区切ります。登校日だけ走る便と、学校の名が付いた路線の便も、「なし」（none）と書かない限り変更しません。</translation>
  </message>
  <message>
   <source>There are no routes to score. Give at least one.</source>
   <translation>評価する路線がありません。1 本以上指定してください。</translation>
  </message>
  <message>
   <source>There are none.</source>
   <translation>該当はありません。</translation>
  </message>
  <message>
   <source>There are too many possible routes to hold, so they are drawn from strips of the town.</source>
   <translation>候補路線が多すぎて一度に扱えないため、地域を帯状に分けて路線を抽出します。</translation>
  </message>
  <message>
   <source>There are too many possible routes to hold, so they are drawn on the main {share:.0%} of the web. Local changes use all of it.</source>
   <translation>候補路線が多すぎて保持できないため、スパイダーネットワークの主要な{share:.0%}から抽出します。部分的な改良には全体を使います。</translation>
  </message>
  <message>
   <source>There are too many routes to count in {seconds:g} s. Tighten the limits, or raise {option}. Planning does not need this count.</source>
   <translation>路線が多すぎて {seconds:g} 秒では数えきれません。制約を厳しくするか、{option} を増やしてください。計画の作成にこの数は不要です。</translation>
  </message>
  <message>
   <source>There are too many routes to list, so their number is estimated from a sample.</source>
   <translation>路線が多すぎて列挙できないため、その数は標本から推定しました。</translation>
  </message>
  <message>
   <source>There are too many routes to try them all. None of the {count:,} or more that are most like a new route would do better in its place.</source>
   <translation>路線が多すぎるため、すべては試せません。新しい路線ごとに、よく似た{count:,}路線以上を試しましたが、入れ替えて良くなるものはありません。</translation>
  </message>
  <message>
   <source>There are {count} routes, over the limit of {limit}.</source>
   <translation>路線は {count} 本あり、上限の {limit} 本を超えています。</translation>
  </message>
  <message>
   <source>There are {routes} routes for {vehicles} vehicles.</source>
   <translation>車両 {vehicles} 台に対して路線が {routes} 本あります。</translation>
  </message>
  <message>
   <source>There by {time}</source>
   <translation>{time}までに到着</translation>
  </message>
  <message>
   <source>There is demand from zone {first} to zone {second}, but no usable links join them, and the transfers model connects every pair. Link them, or take those trips out.</source>
   <translation>ゾーン {first} から {second} への需要がありますが、両者を結ぶ使用可能なリンクがありません。乗換モデルはすべてのゾーンペアを結ぶため、リンクでつなぐか、そのトリップを除いてください。</translation>
  </message>
  <message>
   <source>There is no day of service from {start} to {end}. Check the dates.</source>
   <translation>{start} から {end} までに運行日がありません。日付を確認してください。</translation>
  </message>
  <message>
   <source>There is no file {path}.</source>
   <translation>ファイル {path} がありません。</translation>
  </message>
  <message>
   <source>There is no key {unknown}. The keys are {known}.</source>
   <translation>{unknown} というキーはありません。使えるキーは {known} です。</translation>
  </message>
  <message>
   <source>There is no proof of how much better another plan could be.</source>
   <translation>ほかの計画がどれだけ良くなり得るかは証明できていません。</translation>
  </message>
  <message>
   <source>There is no stop {stop}. For a new one, add its latitude and longitude in brackets.</source>
   <translation>停留所 {stop} はありません。新設する場合は、緯度と経度をかっこで付けてください。</translation>
  </message>
  <message>
   <source>There is no way from {first} to {second} that avoids the route's other stops.</source>
   <translation>この路線のほかの停留所を通らずに {first} から {second} へ行く経路はありません。</translation>
  </message>
  <message>
   <source>There is no web at {path}. Give a web.gpkg or a folder with links.csv.</source>
   <translation>{path} にネットワークがありません。web.gpkg か、links.csv のあるフォルダを指定してください。</translation>
  </message>
  <message>
   <source>There is not a week from {start} to {end}. Check the dates.</source>
   <translation>{start} から {end} までは 1 週間ありません。日付を確かめてください。</translation>
  </message>
  <message>
   <source>There is one search for each draw, and for each link that the plan uses.</source>
   <translation>探索は、ケースごと、および計画が使うリンクごとに 1 回行います。</translation>
  </message>
  <message>
   <source>These are the journeys of the most people. The workbook has them all.</source>
   <translation>人数の多い移動だけを載せています。すべての移動はワークブックにあります。</translation>
  </message>
  <message>
   <source>These areas have no centroid, and get a point of their own: {areas}.</source>
   <translation>次の小地域には代表点がないため、自動で配置します: {areas}。</translation>
  </message>
  <message>
   <source>These areas have no polygon, and are left out: {areas}.</source>
   <translation>次の小地域はポリゴンがないため除外します: {areas}。</translation>
  </message>
  <message>
   <source>These dates are not between the first and the last day, and have no effect: {dates}.</source>
   <translation>次の日付は運行期間の外にあるため、使われません: {dates}。</translation>
  </message>
  <message>
   <source>These kana readings are guesses from a dictionary: {stops}. Correct them in stops.gpkg, and give that file as the stop layer.</source>
   <translation>次のよみがなは辞書による推定です: {stops}。stops.gpkg で修正し、そのファイルを停留所レイヤに指定してください。</translation>
  </message>
  <message>
   <source>These layers have left the project: {inputs}.</source>
   <translation>次のレイヤがプロジェクトから削除されています：{inputs}。</translation>
  </message>
  <message>
   <source>These periods replace the study file's. Remove them and choose it again to see its own.</source>
   <translation>これらの時期がスタディファイルの内容に代わって使われます。ファイルの時期を見るには、これらを削除してファイルを選び直してください。</translation>
  </message>
  <message>
   <source>These places are beyond walking distance of every stop: {places}.</source>
   <translation>次の目的施設は、どの停留所からも徒歩圏外です: {places}。</translation>
  </message>
  <message>
   <source>These places are over {metres:g} m from any stop, and their trips go to the nearest: {places}. Check their positions, or give them stops.</source>
   <translation>次の目的施設はどの停留所からも {metres:g} m 以上離れており、トリップは最寄りの停留所に向かいます：{places}。位置を確認するか、停留所を設けてください。</translation>
  </message>
  <message>
   <source>These places are taken from OpenStreetMap, with assumed weights: {places}. Check them in the web's layer of places.</source>
   <translation>次の目的施設を OpenStreetMap から取り出し、仮の重みを付けました：{places}。スパイダー網の目的施設レイヤで確認してください。</translation>
  </message>
  <message>
   <source>These places lie far from every stop: {places}. Check their positions. Delete those outside the town, or move them to the stop where people change for them.</source>
   <translation>次の目的施設はどの停留所からも遠く離れています: {places}。位置を確認してください。町の外の施設は、削除するか、そこへ乗り継ぐ停留所の位置に移してください。</translation>
  </message>
  <message>
   <source>These places lose most of the buses at their door: {places}.</source>
   <translation>次の目的施設では、最寄りに停まる便が半分未満に減ります: {places}。</translation>
  </message>
  <message>
   <source>These riders were estimated without the timetable, unlike those on other pages.</source>
   <translation>この利用者数は、ほかのページと異なり、時刻表を使わずに推計したものです。</translation>
  </message>
  <message>
   <source>These routes are not buses, so they are ridden and never changed: {routes}.</source>
   <translation>次の系統はバスではないため、移動手段としては考慮しますが、変更はしません: {routes}。</translation>
  </message>
  <message>
   <source>These routes do not join two zones of the web, and stay as they are: {routes}.</source>
   <translation>次の路線はスパイダーネットワークの 2 つのゾーンを結ばないため、現行のままとします: {routes}。</translation>
  </message>
  <message>
   <source>These routes do not run on every working day: {routes}.</source>
   <translation>次の路線は、平日の一部の曜日のみ運行します：{routes}。</translation>
  </message>
  <message>
   <source>These routes have no counts, and are left out of the fit: {routes}.</source>
   <translation>次の路線は実績がないため、比較から除きます：{routes}。</translation>
  </message>
  <message>
   <source>These routes have no trip in the usual week, and stay as they are: {routes}.</source>
   <translation>次の路線は通常の週に便がないため、現行のままとします: {routes}。</translation>
  </message>
  <message>
   <source>These routes keep every limit.</source>
   <translation>すべての制約を満たしています。</translation>
  </message>
  <message>
   <source>These routes run only once, which leaves no later bus home: {routes}. {option} gives them more.</source>
   <translation>次の系統は 1 往復だけのため、帰りに使える便がありません: {routes}。{option} で増やせます。</translation>
  </message>
  <message>
   <source>These routes share no stop with the main network: {routes}.</source>
   <translation>次の路線は主要な路線網と共通の停留所がありません: {routes}。</translation>
  </message>
  <message>
   <source>These routes were given and scored. No search was made for better ones, so there is no gap to report.</source>
   <translation>これは与えられた路線を評価した結果です。より良い路線の探索は行っていないため、ギャップはありません。</translation>
  </message>
  <message>
   <source>These rows are of weekends, holidays or days without those buses, and are left out: {rows} ({days}).</source>
   <translation>次の行は土日・祝日、またはその便の運行がない日の実績のため除きます：{rows}（{days}）。</translation>
  </message>
  <message>
   <source>These rows of {table} have a withheld figure, such as {value}, which counts as 0: {rows}.</source>
   <translation>{table} の次の行には {value} などの秘匿値があり、0として数えます：{rows}。</translation>
  </message>
  <message>
   <source>These rows of {table} lack a coordinate, and are left out: {rows}.</source>
   <translation>{table} の次の行は座標がないため、除きました：{rows}。</translation>
  </message>
  <message>
   <source>These stops are joined to another at the same spot: {stops}.</source>
   <translation>次の停留所は、同じ場所の別の停留所にまとめます：{stops}。</translation>
  </message>
  <message>
   <source>These stops are off the new roads, and keep the links that they had: {stops}.</source>
   <translation>次の停留所は新しい道路から外れているため、元のリンクを残します：{stops}。</translation>
  </message>
  <message>
   <source>These stops are off the roads, and are left out: {stops}.</source>
   <translation>次の停留所は道路から外れているため、除きます：{stops}。</translation>
  </message>
  <message>
   <source>These stops are outside the web: {stops}.</source>
   <translation>次の停留所はネットワークの外にあります: {stops}。</translation>
  </message>
  <message>
   <source>These stops are over {metres:g} m from the connected roads: {stops}. Move them, or set {option} to link them by straight lines (straight) or to leave them out (drop).</source>
   <translation>次の停留所は、つながった道路網から {metres:g} m 以上離れています：{stops}。位置を直すか、{option} を「直線で結ぶ」（straight）または「除く」（drop）に設定してください。</translation>
  </message>
  <message>
   <source>These stops are over {metres} m from a route that calls there: {stops}.</source>
   <translation>次の停留所は、そこに止まる系統の経路から {metres} m より離れています: {stops}。</translation>
  </message>
  <message>
   <source>These stops lose all their buses: {stops}.</source>
   <translation>次の停留所にはバスが来なくなります: {stops}。</translation>
  </message>
  <message>
   <source>These straight links cross water, another town or much empty land. Check that a road joins them: {links}.</source>
   <translation>次の直線リンクは、水域、ほかの市町村、または広い無人の土地を横切ります。道路でつながっているか確かめてください：{links}。</translation>
  </message>
  <message>
   <source>These trips call at {stop} already.</source>
   <translation>これらの便はすでに{stop}に停まります。</translation>
  </message>
  <message>
   <source>These trips change. All others run as before.</source>
   <translation>次の便が変わります。ほかの便はこれまでどおりです。</translation>
  </message>
  <message>
   <source>These trips end at {stop} already.</source>
   <translation>これらの便の起終点はすでに{stop}です。</translation>
  </message>
  <message>
   <source>These uninhabited islands go with the nearest land: {areas}.</source>
   <translation>次の無人島は最寄りの陸地と同じゾーンにします: {areas}。</translation>
  </message>
  <message>
   <source>These zones are cut off, and are left out: {zones}.</source>
   <translation>次のゾーンはつながっていないため除外します: {zones}。</translation>
  </message>
  <message>
   <source>These zones are cut off, and need not be served: {zones}.</source>
   <translation>次のゾーンは孤立するため、運行の対象外とします: {zones}。</translation>
  </message>
  <message>
   <source>These zones are joined to the web by straight lines: {zones}.</source>
   <translation>次のゾーンは直線でネットワークにつなぎます: {zones}。</translation>
  </message>
  <message>
   <source>These zones are left out of it: {zones}.</source>
   <translation>次のゾーンは路線から除きました: {zones}。</translation>
  </message>
  <message>
   <source>These zones had no population to scale from, so their trips stay as they are: {zones}.</source>
   <translation>次のゾーンには基準となる人口がないため、トリップ数を増減しません: {zones}。</translation>
  </message>
  <message>
   <source>These zones have no stop in the layer, and stop at their nodes: {zones}.</source>
   <translation>次のゾーンはレイヤに停留所がないため、ノードの位置に止まります: {zones}。</translation>
  </message>
  <message>
   <source>These zones share no border with the rest: {zones}. Set {option} to link them by straight lines (straight) or to leave them out (drop).</source>
   <translation>次のゾーンは他のゾーンと境界を接していません: {zones}。{option} で直線で結ぶ（straight）か除外する（drop）かを選んでください。</translation>
  </message>
  <message>
   <source>They are home to {population:,.0f} people.</source>
   <translation>対象人口は {population:,.0f} 人です。</translation>
  </message>
  <message>
   <source>They cost {cost:,.0f} a day.</source>
   <translation>運行経費は 1 日 {cost:,.0f} です。</translation>
  </message>
  <message>
   <source>They do not connect every pair of zones with trips.</source>
   <translation>これらの路線では、トリップのあるゾーン間の一部がつながりません。</translation>
  </message>
  <message>
   <source>They load as one group. Tick one map at a time.</source>
   <translation>1 つのグループとして読み込まれます。地図は 1 つずつ表示してください。</translation>
  </message>
  <message>
   <source>They meet at a junction</source>
   <translation>交差点として扱う</translation>
  </message>
  <message>
   <source>This could be {trips}. Give its days, its first stop or its trip_id.</source>
   <translation>{trips} のどれか分かりません。運行日、始発の停留所、または便ID（trip_id）を書いてください。</translation>
  </message>
  <message>
   <source>This duty</source>
   <translation>この仕業</translation>
  </message>
  <message>
   <source>This must be a section with one key = value to a line.</source>
   <translation>ここは、1 行に 1 つの「キー = 値」を書くセクションにしてください。</translation>
  </message>
  <message>
   <source>This period's own trips, which population does not scale.</source>
   <translation>この時点のトリップ数です。人口による増減は行いません。</translation>
  </message>
  <message>
   <source>This period's whole road network, in place of the web's.</source>
   <translation>この時点の道路網全体です。ネットワークの道路の代わりに使います。</translation>
  </message>
  <message>
   <source>This plan</source>
   <translation>本計画</translation>
  </message>
  <message>
   <source>This plan is a sketch: some of its links are straight lines that follow no road.</source>
   <translation>この計画は概略案です。道路に沿わない直線の区間を含みます。</translation>
  </message>
  <message>
   <source>This process may use only {cap:,.0f} MB of memory, which is too little. Raise the cap (ulimit) to {enough:,.0f} MB or more.</source>
   <translation>このプロセスが使えるメモリは {cap:,.0f} MB で、足りません。上限（ulimit）を {enough:,.0f} MB 以上にしてください。</translation>
  </message>
  <message>
   <source>This release of busweb cannot use {name} {installed}.</source>
   <translation>このバージョンの busweb では {name} {installed} を使えません。</translation>
  </message>
  <message>
   <source>This release of busweb needs other packages, or other versions of them: {names}.</source>
   <translation>このバージョンの busweb には、別のパッケージまたは別のバージョンが必要です：{names}。</translation>
  </message>
  <message>
   <source>This route</source>
   <translation>この路線</translation>
  </message>
  <message>
   <source>This trip does not call here. Type + to make it, or restore the trip.</source>
   <translation>この便はここに停まりません。+ を入力して停車させるか、便を現行に戻してください。</translation>
  </message>
  <message>
   <source>Thorough</source>
   <translation>詳細</translation>
  </message>
  <message>
   <source>Those at places and where buses turn are extra. Unset, as many as are of use, up to 2,000.</source>
   <translation>目的施設と折り返し地点の停留所は別に加わります。未設定なら、役に立つだけ（最大 2,000 か所）選びます。</translation>
  </message>
  <message>
   <source>Those in which anyone is worse off, or whose marks in the table of journeys get worse.</source>
   <translation>不便になる住民がいる地区と、行ける・行けない表の記号が悪化する地区です。</translation>
  </message>
  <message>
   <source>Threads</source>
   <translation>スレッド数</translation>
  </message>
  <message>
   <source>Through links</source>
   <translation>経由するリンク</translation>
  </message>
  <message>
   <source>Through zones</source>
   <translation>経由するゾーン</translation>
  </message>
  <message>
   <source>Thu</source>
   <translation>木</translation>
  </message>
  <message>
   <source>Time</source>
   <translation>時刻</translation>
  </message>
  <message>
   <source>Time added for a change of bus</source>
   <translation>乗換の加算時間</translation>
  </message>
  <message>
   <source>Time at each stop</source>
   <translation>停車時間</translation>
  </message>
  <message>
   <source>Time limit</source>
   <translation>制限時間</translation>
  </message>
  <message>
   <source>Time limit of each search</source>
   <translation>各探索の制限時間</translation>
  </message>
  <message>
   <source>Time of setting out</source>
   <translation>出発時刻</translation>
  </message>
  <message>
   <source>Time to change buses</source>
   <translation>乗り換え時間</translation>
  </message>
  <message>
   <source>Time zone</source>
   <translation>タイムゾーン</translation>
  </message>
  <message>
   <source>Time, min</source>
   <translation>所要時間（分）</translation>
  </message>
  <message>
   <source>Times</source>
   <translation>時刻表</translation>
  </message>
  <message>
   <source>Times are departures, and arrivals at the last stop.</source>
   <translation>時刻は発車時刻です（終点は到着時刻）。</translation>
  </message>
  <message>
   <source>Times are those at the first stop. The sheet at your stop has its own, with ★ for a change.</source>
   <translation>時刻は始発の停留所のものです。各停留所の時刻は、停留所の時刻表をご覧ください（★は変更した便）。</translation>
  </message>
  <message>
   <source>Times at the main stops. The workbook has every stop.</source>
   <translation>主な停留所の時刻です。すべての停留所の時刻はワークブックにあります。</translation>
  </message>
  <message>
   <source>Times from 24:00 are after midnight.</source>
   <translation>24:00 以降は翌日の時刻です。</translation>
  </message>
  <message>
   <source>Timetable</source>
   <translation>時刻表</translation>
  </message>
  <message>
   <source>Timetable revision</source>
   <translation>ダイヤ改正</translation>
  </message>
  <message>
   <source>Timetable revision: {name}</source>
   <translation>ダイヤ改正：{name}</translation>
  </message>
  <message>
   <source>Timetable that was counted (GTFS)</source>
   <translation>乗車実績に対応するダイヤ（GTFS）</translation>
  </message>
  <message>
   <source>Timetables</source>
   <translation>時刻表</translation>
  </message>
  <message>
   <source>Timetables for the stops</source>
   <translation>停留所の掲示用時刻表</translation>
  </message>
  <message>
   <source>Timetable…</source>
   <translation>時刻表…</translation>
  </message>
  <message>
   <source>Title</source>
   <translation>表題</translation>
  </message>
  <message>
   <source>To</source>
   <translation>終点</translation>
  </message>
  <message>
   <source>To bring every route to the centre, name its zone in {option}.</source>
   <translation>すべての路線を中心部に通すには、そのゾーンを{option}に指定してください。</translation>
  </message>
  <message>
   <source>To scale the demand, give {current} with either {counts} or {total}.</source>
   <translation>需要を補正するには、{current} と、{counts} か {total} のどちらか一方を指定してください。</translation>
  </message>
  <message>
   <source>To start from nothing, or to add stops, tick "Choose new stops" or give your own. With roads, the stops are linked along them; without, by straight lines, and a plan is only a sketch.</source>
   <translation>白紙から始めるときや停留所を増やすときは、「新しい停留所を自動で選ぶ」にチェックを入れるか、自分で置いた停留所を指定します。道路があれば道路に沿って結び、なければ直線で結ぶため、計画は概略案になります。</translation>
  </message>
  <message>
   <source>To stop</source>
   <translation>終点</translation>
  </message>
  <message>
   <source>To {place}</source>
   <translation>{place}へ行く</translation>
  </message>
  <message>
   <source>To {place}, arriving at {time}</source>
   <translation>{place}に {time} に着く行き</translation>
  </message>
  <message>
   <source>To {stop}</source>
   <translation>{stop} 行き</translation>
  </message>
  <message>
   <source>To {stop} via {stops}</source>
   <translation>{stops} 経由 {stop} 行き</translation>
  </message>
  <message>
   <source>Today</source>
   <translation>現行</translation>
  </message>
  <message>
   <source>Today's feed. It is needed only with counts.</source>
   <translation>現行の GTFS。乗車実績を使うときだけ必要です。</translation>
  </message>
  <message>
   <source>Today's routes</source>
   <translation>現行路線</translation>
  </message>
  <message>
   <source>Today's routes break limits that every changed plan must keep, so a change may score worse than today. To compare like with like, turn on {option}.</source>
   <translation>現行路線は、変更後の計画が守るべき制約を満たしていないため、変更すると現行より評価が下がることがあります。同じ条件で比べるには、{option} をオンにしてください。</translation>
  </message>
  <message>
   <source>Today's routes take {route_min:,.0f} minutes and carry {riders} trips a day. Routes that are new or changed: {changes} of {count}.</source>
   <translation>現行路線の所要時間は合計 {route_min:,.0f} 分で、1 日に {riders} トリップを運びます。本計画では、{count} 路線のうち {changes} 路線が新設または変更になります。</translation>
  </message>
  <message>
   <source>Today's routes take {route_min:.1f} min and carry {riders:.1f} trips; routes changed: {changes}.</source>
   <translation>現行路線は総所要時間 {route_min:.1f} 分で {riders:.1f} トリップを運びます。変更する路線は {changes} 本です。</translation>
  </message>
  <message>
   <source>Today's routes to pin</source>
   <translation>固定する現行路線</translation>
  </message>
  <message>
   <source>Today's routes were given without runs, so they are assumed to share the same budget.</source>
   <translation>現行路線には運行回数の指定がないため、同じ予算を分け合うものと仮定しました。</translation>
  </message>
  <message>
   <source>Today's service runs {vehicle_hours:.1f} hours and {vehicle_km:.0f} km a day, and has a stop near {coverage:.0%} of the residents.</source>
   <translation>現行の運行は1日{vehicle_hours:.1f}時間・{vehicle_km:.0f} kmで、住民の{coverage:.0%}が停留所の徒歩圏に住んでいます。</translation>
  </message>
  <message>
   <source>Today's timetable (GTFS)</source>
   <translation>現行ダイヤ（GTFS）</translation>
  </message>
  <message>
   <source>Today's timetable has no trip that fits {given}. The nearest are {trips}.</source>
   <translation>現行ダイヤには {given} に合う便がありません。近いのは {trips} です。</translation>
  </message>
  <message>
   <source>Today: {value}.</source>
   <translation>現行：{value}。</translation>
  </message>
  <message>
   <source>Too few routes pass these required places: {zones}.</source>
   <translation>次の拠点を通る路線が足りません: {zones}。</translation>
  </message>
  <message>
   <source>Toss-up, in this plan</source>
   <translation>判断が分かれる（本計画にあり）</translation>
  </message>
  <message>
   <source>Toss-up, not in this plan</source>
   <translation>判断が分かれる（本計画になし）</translation>
  </message>
  <message>
   <source>Total length, km</source>
   <translation>総路線長（km）</translation>
  </message>
  <message>
   <source>Total route time, min</source>
   <translation>総路線所要時間（分）</translation>
  </message>
  <message>
   <source>Town</source>
   <translation>対象地域</translation>
  </message>
  <message>
   <source>Town hall</source>
   <translation>役場</translation>
  </message>
  <message>
   <source>Trading route time against service, with {count} vehicles</source>
   <translation>車両 {count} 台で、路線所要時間とサービスの関係を調べています</translation>
  </message>
  <message>
   <source>Transfers: people change buses</source>
   <translation>乗換: 乗換あり</translation>
  </message>
  <message>
   <source>Trip</source>
   <translation>便</translation>
  </message>
  <message>
   <source>Trips</source>
   <translation>便数</translation>
  </message>
  <message>
   <source>Trips a day between small areas or zones, as a list of pairs or as a matrix.</source>
   <translation>小地域間またはゾーン間の1日のトリップ数です。リスト形式と行列形式のどちらも使えます。</translation>
  </message>
  <message>
   <source>Trips a day between zones: a demand.csv, or an OD table by zone or small area.</source>
   <translation>ゾーン間の 1 日のトリップ数です。demand.csv、またはゾーン別・小地域別の OD表を指定します。</translation>
  </message>
  <message>
   <source>Trips a day for the periods that have no table of their own. Unset, they are estimated from population.</source>
   <translation>独自のOD表がない時点で使う、1 日のトリップ数です。未設定の場合は人口から推計します。</translation>
  </message>
  <message>
   <source>Trips a day, by any mode</source>
   <translation>1 日のトリップ数（全交通手段）</translation>
  </message>
  <message>
   <source>Trips and empty running count. The rules for drivers hold in any case.</source>
   <translation>実車と回送を数えます。運転者の規則は、この値にかかわらず適用します。</translation>
  </message>
  <message>
   <source>Trips by bus</source>
   <translation>バス利用トリップ数</translation>
  </message>
  <message>
   <source>Trips changed</source>
   <translation>変更する便</translation>
  </message>
  <message>
   <source>Trips column</source>
   <translation>トリップ数の列</translation>
  </message>
  <message>
   <source>Trips from and to the zone</source>
   <translation>発着トリップ数</translation>
  </message>
  <message>
   <source>Trips inside one zone</source>
   <translation>ゾーン内々のトリップ数</translation>
  </message>
  <message>
   <source>Trips matched</source>
   <translation>対応づけられたトリップ数</translation>
  </message>
  <message>
   <source>Trips of the same through run that moved too: {count}. The chain button turns that off.</source>
   <translation>直通する {count} 便も一緒に動きました。鎖のボタンで解除できます。</translation>
  </message>
  <message>
   <source>Trips per person</source>
   <translation>1人あたりトリップ数</translation>
  </message>
  <message>
   <source>Trips run</source>
   <translation>便数</translation>
  </message>
  <message>
   <source>Trips that are locked: {count}, of {routes}.</source>
   <translation>固定する便: {count} 便（{routes}）。</translation>
  </message>
  <message>
   <source>Trips that are too long for one driver under the rules on driving: {count}.</source>
   <translation>運転時間などの基準では 1 人の運転者に長すぎる便が、{count} 便あります。</translation>
  </message>
  <message>
   <source>Trips that are well used or go by a school, and move by ten minutes at most: {count}.</source>
   <translation>よく使われているか学校に寄るため、10 分までしか動かさない便: {count} 便。</translation>
  </message>
  <message>
   <source>Trips that change</source>
   <translation>変わる便</translation>
  </message>
  <message>
   <source>Trips that change: {count}. {better:,.0f} people are better off, and the town's ease on working days changes by {gain:+.1%}.</source>
   <translation>変わる便は {count} 便です。{better:,.0f} 人が便利になり、町全体の平日の行きやすさは {gain:+.1%} 変わります。</translation>
  </message>
  <message>
   <source>Trips with an unknown zone</source>
   <translation>ゾーンが不明なトリップ数</translation>
  </message>
  <message>
   <source>Trips with no fixed times or stops are in no duty: {count}.</source>
   <translation>時刻や停留所の決まっていない {count} 便は、仕業に含みません。</translation>
  </message>
  <message>
   <source>Try again</source>
   <translation>再試行</translation>
  </message>
  <message>
   <source>Trying other routes in the place of each</source>
   <translation>各路線をほかの路線と入れ替えて試しています</translation>
  </message>
  <message>
   <source>Tue</source>
   <translation>火</translation>
  </message>
  <message>
   <source>Turn an OD table, or a gravity estimate, into demand between the web's zones.</source>
   <translation>OD表または重力モデルの推計から、ネットワークのゾーン間の需要を作成します。</translation>
  </message>
  <message>
   <source>Turns an OD table, or an estimate from population, into trips a day between the web's zones.</source>
   <translation>OD表または人口からの推計をもとに、ネットワークのゾーン間の1日あたりトリップ数を求めます。</translation>
  </message>
  <message>
   <source>Two buses leave together: {trips}.</source>
   <translation>2 台のバスが同時に出ます: {trips}。</translation>
  </message>
  <message>
   <source>Type a time such as 8:15 or 815, or minutes such as +10 or -5.</source>
   <translation>8:15 や 815 のような時刻か、+10 や -5 のような分数を入力してください。</translation>
  </message>
  <message>
   <source>Type one time here to add a trip. The others are filled in.</source>
   <translation>ここに時刻を 1 つ入力すると増便できます。ほかの時刻は自動で入ります。</translation>
  </message>
  <message>
   <source>Type over a time to move its trip, or under + to add one. Or press Suggest.</source>
   <translation>時刻を書き換えると便が動きます。＋の列に入力すると増便できます。</translation>
  </message>
  <message>
   <source>Undo</source>
   <translation>元に戻す</translation>
  </message>
  <message>
   <source>Unpacking the packages</source>
   <translation>パッケージを展開しています</translation>
  </message>
  <message>
   <source>Unset</source>
   <translation>未設定</translation>
  </message>
  <message>
   <source>Unset, it is "Bus route plan".</source>
   <translation>未設定の場合は「バス路線計画」です。</translation>
  </message>
  <message>
   <source>Unset, it is as in a service plan, or else {value}.</source>
   <translation>未設定の場合は運行計画の値、それがなければ {value} です。</translation>
  </message>
  <message>
   <source>Unset, it is as in the study file, or else {value}.</source>
   <translation>未設定の場合は study.toml の値、それがなければ {value} です。</translation>
  </message>
  <message>
   <source>Unset, one for each core.</source>
   <translation>未設定なら、コアごとに 1 つです。</translation>
  </message>
  <message>
   <source>Unset, the plan's, or 0.</source>
   <translation>未設定の場合は計画の値、計画がなければ0です。</translation>
  </message>
  <message>
   <source>Unset, the plan's, or 520.9 yen with the driver, as in MLIT's LINKS Mobilys.</source>
   <translation>未設定の場合は計画の値、計画がなければ国土交通省のLINKS Mobilysと同じ520.9円（人件費込み）です。</translation>
  </message>
  <message>
   <source>Unset, the plan's, or 60.</source>
   <translation>未設定の場合は計画の値、計画がなければ60です。</translation>
  </message>
  <message>
   <source>Unset, the plan's, or JPY. In another currency there is no cost until you give a price.</source>
   <translation>未設定の場合は計画の値、計画がなければJPYです。別の通貨では、単価を指定するまで費用は計算しません。</translation>
  </message>
  <message>
   <source>Until you give a stop layer, each new stop stands at its zone's node. Until you give the operator's details, the feed holds marked placeholders.</source>
   <translation>停留所レイヤを指定しない場合、新しい停留所は各ゾーンのノードの位置になります。事業者の情報を指定しない場合、GTFS データには仮の値が入ります。</translation>
  </message>
  <message>
   <source>Use the project's base map</source>
   <translation>プロジェクトの背景地図を使う</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>値</translation>
  </message>
  <message>
   <source>Value of the objective</source>
   <translation>目的関数の値</translation>
  </message>
  <message>
   <source>Variants of routes</source>
   <translation>一部の便の経路</translation>
  </message>
  <message>
   <source>Vehicle</source>
   <translation>車両</translation>
  </message>
  <message>
   <source>Vehicle duties</source>
   <translation>仕業表</translation>
  </message>
  <message>
   <source>Vehicle {number}</source>
   <translation>{number} 号車</translation>
  </message>
  <message>
   <source>Vehicle-hours a day</source>
   <translation>1日の運行時間</translation>
  </message>
  <message>
   <source>Vehicle-km a day</source>
   <translation>1日の走行キロ</translation>
  </message>
  <message>
   <source>Vehicle-minutes per rider</source>
   <translation>利用者 1 人あたり車両時間（分）</translation>
  </message>
  <message>
   <source>Vehicles</source>
   <translation>車両数</translation>
  </message>
  <message>
   <source>Vehicles (a dash: no plan)</source>
   <translation>車両数（– は計画なし）</translation>
  </message>
  <message>
   <source>Vehicles needed on the busiest day: {vehicles}. Drivers: {drivers}.</source>
   <translation>最も多い日で、車両 {vehicles} 台、運転者 {drivers} 人が必要です。</translation>
  </message>
  <message>
   <source>Vehicles used</source>
   <translation>使用車両数</translation>
  </message>
  <message>
   <source>Vehicles, with their drivers' numbers</source>
   <translation>車両別（数字は運転者の番号）</translation>
  </message>
  <message>
   <source>Walk to a new stop</source>
   <translation>新しい停留所までの徒歩距離</translation>
  </message>
  <message>
   <source>Walk to change buses</source>
   <translation>乗り換えの徒歩距離</translation>
  </message>
  <message>
   <source>Walking distance</source>
   <translation>徒歩圏の距離</translation>
  </message>
  <message>
   <source>Walking speed</source>
   <translation>歩く速さ</translation>
  </message>
  <message>
   <source>Warning: {text}</source>
   <translation>警告: {text}</translation>
  </message>
  <message>
   <source>Water</source>
   <translation>水域</translation>
  </message>
  <message>
   <source>Water areas (HCODE 8154) left out: {count}.</source>
   <translation>水面調査区（HCODE 8154）を {count} 件除外しました。</translation>
  </message>
  <message>
   <source>Web, demand and plan</source>
   <translation>ネットワーク・需要・計画</translation>
  </message>
  <message>
   <source>Wed</source>
   <translation>水</translation>
  </message>
  <message>
   <source>What Suggest may do…</source>
   <translation>提案の条件…</translation>
  </message>
  <message>
   <source>What a rider pays on average, passes and concessions included. Unset, it is 200 where prices are in yen; in another currency, fares and subsidy are then left out.</source>
   <translation>定期券や割引を含めた、利用者1人あたりの平均運賃です。未設定の場合、通貨が円なら200とし、他の通貨では運賃収入と補助額を省略します。</translation>
  </message>
  <message>
   <source>What changes</source>
   <translation>変更点</translation>
  </message>
  <message>
   <source>What each further change to today's routes is worth</source>
   <translation>現行路線の変更を 1 本ずつ増やしたときの効果</translation>
  </message>
  <message>
   <source>What each number of vehicles gives, and what it costs</source>
   <translation>車両数ごとの効果と経費</translation>
  </message>
  <message>
   <source>What fails</source>
   <translation>寸断箇所</translation>
  </message>
  <message>
   <source>What gets harder</source>
   <translation>不便になる外出・行き先</translation>
  </message>
  <message>
   <source>What is assumed, not known. The results repeat it.</source>
   <translation>事実ではなく仮定した内容です。結果にも表示されます。</translation>
  </message>
  <message>
   <source>What is wrong</source>
   <translation>問題点</translation>
  </message>
  <message>
   <source>What knowing the future would add</source>
   <translation>将来が分かっていた場合の改善</translation>
  </message>
  <message>
   <source>What may change</source>
   <translation>変更してよい範囲</translation>
  </message>
  <message>
   <source>What more hours buy, with {count} vehicles</source>
   <translation>運行時間を増やす効果（車両 {count} 台）</translation>
  </message>
  <message>
   <source>What more route time buys, with {count} vehicles</source>
   <translation>路線所要時間を増やしたときの効果（車両 {count} 台）</translation>
  </message>
  <message>
   <source>What the OD table's ids stand for. It matters where a small area and a zone share an id.</source>
   <translation>OD表のIDが何を表すかを指定します。小地域とゾーンに同じIDがある場合に必要です。</translation>
  </message>
  <message>
   <source>What the pages call them, comma-separated. Unset, the names of their files.</source>
   <translation>ページに表示する名前をカンマで区切って指定します。未設定ならファイル名です。</translation>
  </message>
  <message>
   <source>What the plan achieves</source>
   <translation>本計画の成績</translation>
  </message>
  <message>
   <source>What the plan does</source>
   <translation>計画の概要</translation>
  </message>
  <message>
   <source>What the plan rests on</source>
   <translation>計画の前提</translation>
  </message>
  <message>
   <source>What to do with an island, or with a zone that the connected roads do not reach.</source>
   <translation>離島や、道路網がつながっていないゾーンの扱いです。</translation>
  </message>
  <message>
   <source>What to plan for</source>
   <translation>計画の目標</translation>
  </message>
  <message>
   <source>What to seek</source>
   <translation>目的</translation>
  </message>
  <message>
   <source>What was found before Cancel is complete, and is kept in {path}. QGIS calls every cancelled run failed, but nothing went wrong.</source>
   <translation>キャンセルまでに得られた結果は、すべて {path} に保存しました。QGIS はキャンセルした実行を「失敗」と表示しますが、問題は起きていません。</translation>
  </message>
  <message>
   <source>Where a bridge, a tunnel or another level shares a vertex with the road that it crosses, the two do not meet: {count:,} places. To join them, end the bridge at that vertex.</source>
   <translation>橋やトンネルなど高さの違う道路が、交差する道路と頂点を共有している箇所は、接続しないものとしました：{count:,} か所。接続するには、その頂点で橋の線を区切ってください。</translation>
  </message>
  <message>
   <source>Where all possible routes would not fit in this, parts of the town are searched in turn.</source>
   <translation>候補となる全路線がこのメモリに収まらない場合は、地域を分けて順に探索します。</translation>
  </message>
  <message>
   <source>Where daily routes cannot reach enough residents, some run on two or three working days only. With 5, every route runs daily.</source>
   <translation>毎日運行する路線だけでは十分な住民に届かない場合、一部の路線を週2日または3日の曜日運行にします。5なら全路線が平日は毎日運行します。</translation>
  </message>
  <message>
   <source>Where no roads were given, routes are drawn as straight lines.</source>
   <translation>道路データのない区間は、直線で表示しています。</translation>
  </message>
  <message>
   <source>Where people change</source>
   <translation>乗換地点</translation>
  </message>
  <message>
   <source>Where the editable layout and its layers go. Unset, it is beside the PDF, with its name and _files.</source>
   <translation>編集できるレイアウトとそのレイヤの出力先です。未設定の場合は、PDF の隣の、名前に _files を付けたフォルダです。</translation>
  </message>
  <message>
   <source>Which of today's routes stay as they are, by their numbers from 1, comma-separated.</source>
   <translation>そのまま残す現行路線の番号（1 から、カンマ区切り）です。</translation>
  </message>
  <message>
   <source>Which way people travel</source>
   <translation>利用者の経路の選び方</translation>
  </message>
  <message>
   <source>Who can get there and back</source>
   <translation>行ける・行けない表</translation>
  </message>
  <message>
   <source>Who gains</source>
   <translation>便利になる人</translation>
  </message>
  <message>
   <source>Who gains and loses…</source>
   <translation>便利になる人・不便になる人…</translation>
  </message>
  <message>
   <source>Who gains and who loses</source>
   <translation>便利になる人・不便になる人</translation>
  </message>
  <message>
   <source>Who has a bus</source>
   <translation>バスを使える住民</translation>
  </message>
  <message>
   <source>Who is worse off</source>
   <translation>不便になる人</translation>
  </message>
  <message>
   <source>Who loses and who gains</source>
   <translation>不便になる人・便利になる人</translation>
  </message>
  <message>
   <source>Who loses service</source>
   <translation>サービスが低下する地区と停留所</translation>
  </message>
  <message>
   <source>Will {way}</source>
   <translation>{way}</translation>
  </message>
  <message>
   <source>With empty running it takes {hours:.1f} hours a day, {vehicles} vehicles and {drivers} drivers. Today's timetable takes {old_hours:.1f}, {old_vehicles} and {old_drivers}.</source>
   <translation>回送を含めて 1 日 {hours:.1f} 時間、車両 {vehicles} 台、運転者 {drivers} 人が必要です。現行は {old_hours:.1f} 時間、{old_vehicles} 台、{old_drivers} 人です。</translation>
  </message>
  <message>
   <source>With every fleet</source>
   <translation>どの車両数でも運行</translation>
  </message>
  <message>
   <source>With fewer or more changes</source>
   <translation>変更する便の数と効果</translation>
  </message>
  <message>
   <source>With fewer than {vehicles}, none was found that meets the limits.</source>
   <translation>{vehicles} 台未満では、制約を満たす計画は見つかりませんでした。</translation>
  </message>
  <message>
   <source>With no OD table, estimate the trips by a gravity model. Every output then says so.</source>
   <translation>OD表がない場合に、重力モデルでトリップ数を推計します。すべての出力に推計である旨が表示されます。</translation>
  </message>
  <message>
   <source>With no population to go by, the zones get similar numbers of areas.</source>
   <translation>人口のデータがないため、小地域の数が同程度になるように統合します。</translation>
  </message>
  <message>
   <source>With no residents given, each zone's people are spread along its roads.</source>
   <translation>住民の指定がないため、各ゾーンの人口をゾーン内の道路沿いに配分します。</translation>
  </message>
  <message>
   <source>With no residents given, each zone's people are spread evenly over it. A mesh would do better.</source>
   <translation>住民の指定がないため、各ゾーンの人口をゾーン内に均等に配分します。メッシュ人口を使うほうが正確です。</translation>
  </message>
  <message>
   <source>With no table, tick "Estimate from population". Every result then says that it is estimated.</source>
   <translation>OD表がない場合は「人口から推計する」にチェックを入れてください。すべての結果に推計である旨が表示されます。</translation>
  </message>
  <message>
   <source>With roads, each link follows the quickest road between two nodes, and zones with no road between them are not linked. Without roads, zones that share a border are linked by straight lines. The layers may be in any coordinate systems.</source>
   <translation>道路を指定すると、各リンクはノード間の最短時間の道路をたどり、道路でつながらないゾーン同士は結びません。道路がなければ、境界を接するゾーンを直線で結びます。レイヤの座標参照系は揃っていなくてもかまいません。</translation>
  </message>
  <message>
   <source>With the closures, these zones are cut off from the rest: {zones}. Set {option} to link them by straight lines (straight) or to leave them out (drop).</source>
   <translation>通行止めにより、次のゾーンが孤立します: {zones}。{option} で直線で結ぶ（straight）か除外する（drop）かを選んでください。</translation>
  </message>
  <message>
   <source>With the other models, there is one vehicle for each of today's routes. If those break the limits, excuse them under Advanced Parameters to compare like with like.</source>
   <translation>ほかのモデルでは、現行の路線ごとに車両を1台とします。現行の路線が制約を満たさない場合は、詳細パラメータで例外として認めると同じ条件で比べられます。</translation>
  </message>
  <message>
   <source>With the service model, a feed is scored as it runs, so that a plan can be set beside it.</source>
   <translation>運行計画モデルでは GTFS を実際のダイヤのまま評価するので、計画案と並べて比べられます。</translation>
  </message>
  <message>
   <source>With the service model, each fleet runs as many hours as it can unless you set them, and the second chart shows riders and residents near a stop against the hours.</source>
   <translation>運行計画モデルでは、運行時間を指定しない限り各車両数で走れるだけ走ります。2つ目のグラフは、運行時間に対する利用者数と停留所圏内の人口を示します。</translation>
  </message>
  <message>
   <source>With the stand-by plan</source>
   <translation>代替計画の場合</translation>
  </message>
  <message>
   <source>With these numbers of vehicles only</source>
   <translation>表示の車両数でのみ運行</translation>
  </message>
  <message>
   <source>With this many direct buses a day each way, half of those who would take a very frequent bus do.</source>
   <translation>直行便が片道1日この回数あると、高頻度のバスなら乗る人の半分が利用します。</translation>
  </message>
  <message>
   <source>With {vehicle_hours:.1f} hours a day (today: {hours:.1f}), riders change by {change:+.0%}, and {coverage:.0%} of the residents have a stop near them.</source>
   <translation>1日 {vehicle_hours:.1f} 時間（現行：{hours:.1f}）では、利用者は {change:+.0%} 変わり、停留所の近くに住む住民は {coverage:.0%} です。</translation>
  </message>
  <message>
   <source>With {vehicles} vehicles and {count} routes today, at least {needed} routes are new, but {option} is {limit}. Allow more changes, or set the vehicles to {count}.</source>
   <translation>車両 {vehicles} 台に対して現行路線は {count} 本なので、少なくとも {needed} 本が新しい路線になりますが、{option} は {limit} です。変更の上限を増やすか、車両数を {count} にしてください。</translation>
  </message>
  <message>
   <source>Within {metres:,.0f} m of a stop</source>
   <translation>停留所から{metres:,.0f}m以内</translation>
  </message>
  <message>
   <source>Within {minutes} min</source>
   <translation>{minutes} 分以内</translation>
  </message>
  <message>
   <source>Without the PDF and its layout, only the tables and layers are written, which needs no QGIS.</source>
   <translation>PDF とレイアウトを作成しない場合は表とレイヤだけを出力するため、QGIS は不要です。</translation>
  </message>
  <message>
   <source>Workbook</source>
   <translation>ワークブック</translation>
  </message>
  <message>
   <source>Working days a year</source>
   <translation>年間の平日の日数</translation>
  </message>
  <message>
   <source>Worse by, %</source>
   <translation>悪化率（%）</translation>
  </message>
  <message>
   <source>Worse off</source>
   <translation>不便になる</translation>
  </message>
  <message>
   <source>Worse off in other ways</source>
   <translation>その他の点で不便になる</translation>
  </message>
  <message>
   <source>Worse off: {settlements}</source>
   <translation>不便になる地区：{settlements}</translation>
  </message>
  <message>
   <source>Write GTFS-JP</source>
   <translation>GTFS-JP で出力する</translation>
  </message>
  <message>
   <source>Write a plan's report as a PDF, with its tables as a workbook. The PDF needs QGIS.</source>
   <translation>計画の報告書を PDF に、その表をワークブックに出力します。PDF の作成には QGIS が必要です。</translation>
  </message>
  <message>
   <source>Write it with the operator's details…</source>
   <translation>事業者情報を入れて出力…</translation>
  </message>
  <message>
   <source>Write the report</source>
   <translation>報告書を作成</translation>
  </message>
  <message>
   <source>Writes a plan's report as a PDF, and its tables as a workbook.</source>
   <translation>計画の報告書を PDF に、その表をワークブックに出力します。</translation>
  </message>
  <message>
   <source>Writing the plan</source>
   <translation>計画を書き出しています</translation>
  </message>
  <message>
   <source>Writing the results</source>
   <translation>結果を書き出しています</translation>
  </message>
  <message>
   <source>Writing the tables and layers</source>
   <translation>表とレイヤを書き込んでいます</translation>
  </message>
  <message>
   <source>Writing the timetables</source>
   <translation>時刻表を書き出しています</translation>
  </message>
  <message>
   <source>Writing the web</source>
   <translation>ネットワークを書き出しています</translation>
  </message>
  <message>
   <source>Wrote {path}.</source>
   <translation>{path} を書き出しました。</translation>
  </message>
  <message>
   <source>Yes</source>
   <translation>はい</translation>
  </message>
  <message>
   <source>Your own changes</source>
   <translation>自分で決めた変更</translation>
  </message>
  <message>
   <source>Your own changes, and the trips that you lock, always stay.</source>
   <translation>自分で変更・固定した便は必ず残ります。</translation>
  </message>
  <message>
   <source>Your own stops</source>
   <translation>自分で置いた停留所</translation>
  </message>
  <message>
   <source>Zone</source>
   <translation>ゾーン</translation>
  </message>
  <message>
   <source>Zone boundary</source>
   <translation>ゾーン境界</translation>
  </message>
  <message>
   <source>Zone id field</source>
   <translation>ゾーンIDのフィールド</translation>
  </message>
  <message>
   <source>Zone ids or names with times, such as 03@08:15,12@09:00, the most important first. Each route through the zone should arrive in time. With the railway's feed, Station@07:00-08:30 catches the trains that leave then.</source>
   <translation>03@08:15,12@09:00 のように、ゾーンの ID または名前と時刻を重要な順に並べます。そのゾーンを通る各系統が間に合うようにします。鉄道のデータがあれば、駅名@07:00-08:30 でその時間帯に出る列車に接続します。</translation>
  </message>
  <message>
   <source>Zone ids or names with times, such as 03@15:40 for the end of school. Each route through the zone should leave soon afterwards. With the railway's feed, Station@17:00-19:00 meets the trains that arrive then.</source>
   <translation>下校時刻なら 03@15:40 のように、ゾーンの ID または名前と時刻を並べます。そのゾーンを通る各系統がその後すぐに出るようにします。鉄道のデータがあれば、駅名@17:00-19:00 でその時間帯に着く列車に接続します。</translation>
  </message>
  <message>
   <source>Zone ids, comma-separated, such as the hospital's or the station's, that routes must pass.</source>
   <translation>病院や駅など、路線が必ず通るゾーンの ID（カンマ区切り）です。</translation>
  </message>
  <message>
   <source>Zone ids, comma-separated, that a plan may leave unserved.</source>
   <translation>路線が通らなくてもよいゾーンの ID（カンマ区切り）です。</translation>
  </message>
  <message>
   <source>Zone name field</source>
   <translation>ゾーン名のフィールド</translation>
  </message>
  <message>
   <source>Zone names</source>
   <translation>ゾーン名</translation>
  </message>
  <message>
   <source>Zone service</source>
   <translation>ゾーン別の運行状況</translation>
  </message>
  <message>
   <source>Zone {zone}</source>
   <translation>ゾーン {zone}</translation>
  </message>
  <message>
   <source>Zones</source>
   <translation>ゾーン</translation>
  </message>
  <message>
   <source>Zones are cut off</source>
   <translation>孤立するゾーンが出る</translation>
  </message>
  <message>
   <source>Zones cut off</source>
   <translation>孤立するゾーン</translation>
  </message>
  <message>
   <source>Zones served</source>
   <translation>運行のあるゾーン数</translation>
  </message>
  <message>
   <source>Zones served, of {count}</source>
   <translation>運行ありのゾーン（全{count}）</translation>
  </message>
  <message>
   <source>Zones that no road reaches</source>
   <translation>道路が通じていないゾーン</translation>
  </message>
  <message>
   <source>Zones that win and lose</source>
   <translation>便利になるゾーンと不便になるゾーン</translation>
  </message>
  <message>
   <source>Zones with no population figure count as empty: {zones}.</source>
   <translation>人口の値がないゾーンは0人として扱います: {zones}。</translation>
  </message>
  <message>
   <source>Zones: these areas have the same polygon: {areas}. Remove one, or give them one id.</source>
   <translation>ゾーン: 次の小地域はポリゴンが同じです: {areas}。一方を削除するか、同じIDにしてください。</translation>
  </message>
  <message>
   <source>Zones: these features, counted from 1, have no id: {rows}. Fill it in, or set {option}.</source>
   <translation>ゾーン: 次の地物（1から数えた番号）にIDがありません: {rows}。IDを入力するか、{option} を指定してください。</translation>
  </message>
  <message>
   <source>a date such as 20250401</source>
   <translation>日付（例: 20250401）</translation>
  </message>
  <message>
   <source>a newer busweb wrote it</source>
   <translation>新しい版の busweb で作成されています</translation>
  </message>
  <message>
   <source>a number</source>
   <translation>数値</translation>
  </message>
  <message>
   <source>a time such as 07:30:00</source>
   <translation>時刻（例: 07:30:00）</translation>
  </message>
  <message>
   <source>advanced options</source>
   <translation>詳細オプション</translation>
  </message>
  <message>
   <source>afternoon</source>
   <translation>午後の外出</translation>
  </message>
  <message>
   <source>all</source>
   <translation>すべて</translation>
  </message>
  <message>
   <source>all outings</source>
   <translation>すべての外出</translation>
  </message>
  <message>
   <source>as today</source>
   <translation>現行並み</translation>
  </message>
  <message>
   <source>at least {hours}</source>
   <translation>{hours} 以上</translation>
  </message>
  <message>
   <source>at most {hours}</source>
   <translation>{hours} 以内</translation>
  </message>
  <message>
   <source>bus,transit,public transport,route,network,plan</source>
   <translation>バス,公共交通,路線,ネットワーク,計画,bus,transit,route</translation>
  </message>
  <message>
   <source>busweb's solver is not set up yet.</source>
   <translation>buswebのソルバーはまだセットアップされていません。</translation>
  </message>
  <message>
   <source>busweb's solver needs some Python packages. They are downloaded once, take about {size:,} MB of room, and go in a folder of their own, {path}. QGIS's own Python is not changed.</source>
   <translation>buswebのソルバーにはPythonパッケージが必要です。ダウンロードは一度だけで、約{size:,} MBの空き容量を使い、専用のフォルダ {path} に保存します。QGIS本体のPythonは変更しません。</translation>
  </message>
  <message>
   <source>call at {stops}</source>
   <translation>{stops}経由</translation>
  </message>
  <message>
   <source>clinic</source>
   <translation>通院</translation>
  </message>
  <message>
   <source>cut off: {people:,.0f}</source>
   <translation>行けなくなる {people:,.0f}</translation>
  </message>
  <message>
   <source>default: {value}</source>
   <translation>既定値: {value}</translation>
  </message>
  <message>
   <source>early train</source>
   <translation>早朝の鉄道利用</translation>
  </message>
  <message>
   <source>end at {stop}</source>
   <translation>{stop}行き</translation>
  </message>
  <message>
   <source>evening</source>
   <translation>夕方の外出</translation>
  </message>
  <message>
   <source>feature {number}</source>
   <translation>地物 {number}</translation>
  </message>
  <message>
   <source>from {stop} {time}</source>
   <translation>{stop} {time}発</translation>
  </message>
  <message>
   <source>gone</source>
   <translation>減便</translation>
  </message>
  <message>
   <source>it does not run between a start zone and an end zone</source>
   <translation>起点ゾーンと終点ゾーンを結んでいません</translation>
  </message>
  <message>
   <source>it has fewer than two stops</source>
   <translation>停留所が 2 つ未満です</translation>
  </message>
  <message>
   <source>it has {runs:g} runs a day, under the limit of {limit}</source>
   <translation>1日の運行回数が{runs:g}回で、下限の{limit}回を下回ります</translation>
  </message>
  <message>
   <source>it has {stops} stops, over the limit of {limit}</source>
   <translation>停留所数 {stops} が上限 {limit} を超えます</translation>
  </message>
  <message>
   <source>it has {stops} stops, under the limit of {limit}</source>
   <translation>停留所数 {stops} が下限 {limit} を下回ります</translation>
  </message>
  <message>
   <source>it is {km:.2f} km long, over the limit of {limit:g}</source>
   <translation>路線長 {km:.2f} km が上限 {limit:g} を超えます</translation>
  </message>
  <message>
   <source>it is {km:.2f} km long, under the limit of {limit:g}</source>
   <translation>路線長 {km:.2f} km が下限 {limit:g} を下回ります</translation>
  </message>
  <message>
   <source>it misses the required place {zones}</source>
   <translation>拠点 {zones} を経由していません</translation>
  </message>
  <message>
   <source>it passes neither the centre nor an interchange</source>
   <translation>中心拠点も乗継拠点も通りません</translation>
  </message>
  <message>
   <source>it stops twice at zone {zone}</source>
   <translation>ゾーン {zone} に 2 回停車します</translation>
  </message>
  <message>
   <source>it takes the one-way link {link} the wrong way</source>
   <translation>一方通行のリンク{link}を逆走します</translation>
  </message>
  <message>
   <source>it takes {time:.1f} min, over the limit of {limit:g}</source>
   <translation>所要時間 {time:.1f} 分が上限 {limit:g} を超えます</translation>
  </message>
  <message>
   <source>it turns round where a bus cannot, at {zones}</source>
   <translation>バスが転回できない{zones}で折り返します</translation>
  </message>
  <message>
   <source>it uses the forbidden link {links}</source>
   <translation>使用禁止リンク {links} を通ります</translation>
  </message>
  <message>
   <source>jp (Japan), gb (Great Britain, domestic), eu, or the path of a table of your own limits. Unset, they follow from the time zone.</source>
   <translation>jp（日本）、gb（英国国内）、eu、または独自の基準値を書いた表のパスです。未設定なら、タイムゾーンから決めます。</translation>
  </message>
  <message>
   <source>km</source>
   <translation>km</translation>
  </message>
  <message>
   <source>km a day</source>
   <translation>1 日の走行キロ</translation>
  </message>
  <message>
   <source>km/h</source>
   <translation>km/h</translation>
  </message>
  <message>
   <source>late morning</source>
   <translation>昼前の外出</translation>
  </message>
  <message>
   <source>leave out {stops}</source>
   <translation>{stops}は通らない</translation>
  </message>
  <message>
   <source>lines</source>
   <translation>ライン</translation>
  </message>
  <message>
   <source>m</source>
   <translation>m</translation>
  </message>
  <message>
   <source>m a minute</source>
   <translation>m/分</translation>
  </message>
  <message>
   <source>midday</source>
   <translation>昼の外出</translation>
  </message>
  <message>
   <source>min</source>
   <translation>分</translation>
  </message>
  <message>
   <source>new</source>
   <translation>増便</translation>
  </message>
  <message>
   <source>no class</source>
   <translation>種別なし</translation>
  </message>
  <message>
   <source>none</source>
   <translation>なし</translation>
  </message>
  <message>
   <source>on foot</source>
   <translation>徒歩圏</translation>
  </message>
  <message>
   <source>one of {choices}</source>
   <translation>{choices}のいずれか</translation>
  </message>
  <message>
   <source>people</source>
   <translation>人</translation>
  </message>
  <message>
   <source>per min</source>
   <translation>1/分</translation>
  </message>
  <message>
   <source>pip cannot use a SOCKS proxy. Set an HTTP proxy in QGIS, or install from a folder of wheels.</source>
   <translation>pipはSOCKSプロキシを使えません。QGISでHTTPプロキシを設定するか、wheelのフォルダからインストールしてください。</translation>
  </message>
  <message>
   <source>points</source>
   <translation>ポイント</translation>
  </message>
  <message>
   <source>polygons</source>
   <translation>ポリゴン</translation>
  </message>
  <message>
   <source>route {route}</source>
   <translation>系統 {route}</translation>
  </message>
  <message>
   <source>route {route} from {zone}</source>
   <translation>系統 {route}（{zone} 発）</translation>
  </message>
  <message>
   <source>route {route} to {zone}</source>
   <translation>系統 {route}（{zone} 行き）</translation>
  </message>
  <message>
   <source>run the other way</source>
   <translation>逆向きに運行</translation>
  </message>
  <message>
   <source>s</source>
   <translation>秒</translation>
  </message>
  <message>
   <source>school</source>
   <translation>通学</translation>
  </message>
  <message>
   <source>start at {stop}</source>
   <translation>{stop}始発</translation>
  </message>
  <message>
   <source>status {status}</source>
   <translation>終了コード {status}</translation>
  </message>
  <message>
   <source>take its stops in another order</source>
   <translation>停まる順を変更</translation>
  </message>
  <message>
   <source>the EU's</source>
   <translation>EU </translation>
  </message>
  <message>
   <source>the disk is full, or has failed</source>
   <translation>ディスクがいっぱいか、故障しています</translation>
  </message>
  <message>
   <source>the scheduler has gone</source>
   <translation>スケジューラとの接続が切れました</translation>
  </message>
  <message>
   <source>the timetable, residents and places given to busweb</source>
   <translation>busweb に与えたダイヤ・住民・目的施設</translation>
  </message>
  <message>
   <source>the zones, roads and demand given to busweb</source>
   <translation>busweb に入力されたゾーン・道路・需要のデータ</translation>
  </message>
  <message>
   <source>the {time} from {stop} on {route}</source>
   <translation>{route}の {stop} {time} 発の便</translation>
  </message>
  <message>
   <source>the {time} train from {station}</source>
   <translation>{time} 着の列車（{station} 発）</translation>
  </message>
  <message>
   <source>the {time} train to {station}</source>
   <translation>{time} 発の列車（{station} 行き）</translation>
  </message>
  <message>
   <source>to {stop} {time}</source>
   <translation>{stop} {time}着</translation>
  </message>
  <message>
   <source>today {value}</source>
   <translation>現行 {value}</translation>
  </message>
  <message>
   <source>way</source>
   <translation>経路</translation>
  </message>
  <message>
   <source>work</source>
   <translation>通勤</translation>
  </message>
  <message>
   <source>yen</source>
   <translation>円</translation>
  </message>
  <message>
   <source>zones {first} and {second} are not linked</source>
   <translation>ゾーン {first} と {second} の間にリンクがありません</translation>
  </message>
  <message>
   <source>{amount} {currency}</source>
   <translation>{amount}{currency}</translation>
  </message>
  <message>
   <source>{areas} areas are merged to {zones} zones of {least:,.0f} to {most:,.0f} people.</source>
   <translation>{areas} 件の小地域を、人口 {least:,.0f}～{most:,.0f} 人の {zones} ゾーンに統合しました。</translation>
  </message>
  <message>
   <source>{areas} areas cannot be merged to {zones} zones. Ask for fewer.</source>
   <translation>{areas} 件の小地域を {zones} ゾーンに統合することはできません。ゾーン数を減らしてください。</translation>
  </message>
  <message>
   <source>{before} → {after}</source>
   <translation>{before} → {after}</translation>
  </message>
  <message>
   <source>{boardings:,.1f} boardings a day: {riders:,.1f} riders, and {changes:,.1f} changes of bus.</source>
   <translation>1日の乗車人数は計{boardings:,.1f}人です（利用者{riders:,.1f}人と、乗り換え{changes:,.1f}回）。</translation>
  </message>
  <message>
   <source>{change:+.0%} on today</source>
   <translation>現行比 {change:+.0%}</translation>
  </message>
  <message>
   <source>{code} is not a known coordinate system. Give a code such as EPSG:6678.</source>
   <translation>{code} は座標参照系として認識できません。EPSG:6678 のようなコードを指定してください。</translation>
  </message>
  <message>
   <source>{command} has no option {keys}.</source>
   <translation>{command} にオプション {keys} はありません。</translation>
  </message>
  <message>
   <source>{count:,} addresses are gathered into cells of {metres:g} m, so that no result shows a home.</source>
   <translation>結果から個々の住まいが分からないよう、{count:,} 件の住所を {metres:g} m のメッシュに集計しました。</translation>
  </message>
  <message>
   <source>{count:,} new stops are on no known road, and their links are straight lines. A plan that uses them is a sketch.</source>
   <translation>新しい停留所 {count:,} か所は既知の道路上になく、リンクは直線です。これらを使う計画は概略案です。</translation>
  </message>
  <message>
   <source>{count} added</source>
   <translation>増便 {count} 便</translation>
  </message>
  <message>
   <source>{count} by another way</source>
   <translation>経路変更 {count} 便</translation>
  </message>
  <message>
   <source>{count} days such as {dates}</source>
   <translation>{dates} など {count} 日</translation>
  </message>
  <message>
   <source>{count} dropped</source>
   <translation>減便 {count} 便</translation>
  </message>
  <message>
   <source>{count} links have no length, and count as 0 km against the limits.</source>
   <translation>{count} 本のリンクには距離がないため、制約の判定では 0 km として扱います。</translation>
  </message>
  <message>
   <source>{count} moved</source>
   <translation>時刻変更 {count} 便</translation>
  </message>
  <message>
   <source>{count} of its {total} trips follow another pattern.</source>
   <translation>{total} 便のうち {count} 便は別の経路を通ります。</translation>
  </message>
  <message>
   <source>{count} pinned routes are new, but {option} allows fewer.</source>
   <translation>固定路線のうち {count} 本が新設で、{option} で認めた数を超えます。</translation>
  </message>
  <message>
   <source>{count} routes are changed, over the limit of {limit}.</source>
   <translation>変更した路線が {count} 本あり、上限 {limit} を超えます。</translation>
  </message>
  <message>
   <source>{count} routes are pinned, but there are {vehicles} vehicles. Pin fewer, or add vehicles.</source>
   <translation>固定路線が {count} 本ありますが、車両は {vehicles} 台です。固定する路線を減らすか、車両を増やしてください。</translation>
  </message>
  <message>
   <source>{count} trips run on demand or have no times, and are not judged.</source>
   <translation>{count} 便はデマンド運行または時刻のない便のため、評価していません。</translation>
  </message>
  <message>
   <source>{coverage:.1%} of the residents have a stop near them, short of {target:.1%}.</source>
   <translation>停留所の近くに住む住民は {coverage:.1%} で、{target:.1%} に届きません。</translation>
  </message>
  <message>
   <source>{cut} of {count} runs ended at the time limit. With a longer limit or a faster computer their plans may be better.</source>
   <translation>{count} 件の探索のうち {cut} 件は制限時間で終了しました。制限時間を延ばすか、より速いコンピュータを使うと、計画が良くなる可能性があります。</translation>
  </message>
  <message>
   <source>{dates} are both {closed} and {added}. Keep each in one of them.</source>
   <translation>{dates} が {closed} と {added} の両方にあります。どちらか一方にしてください。</translation>
  </message>
  <message>
   <source>{days} ({seasons})</source>
   <translation>{days}（{seasons}）</translation>
  </message>
  <message>
   <source>{days} and holidays</source>
   <translation>{days}・祝日</translation>
  </message>
  <message>
   <source>{days} and some other days</source>
   <translation>{days}ほか</translation>
  </message>
  <message>
   <source>{days}: no bus can drive two of these trips, and there are only {count}: {trips}.</source>
   <translation>{days}: 次の便は 1 台で 2 便を受け持てませんが、車両は {count} 台しかありません: {trips}。</translation>
  </message>
  <message>
   <source>{days}: with lawful breaks, the day now takes {vehicles} vehicles and {drivers} drivers, which is more than there are. Look again at {trips}.</source>
   <translation>{days}: 法定の休憩をとると車両 {vehicles} 台、運転者 {drivers} 人が必要になり、足りません。{trips} を見直してください。</translation>
  </message>
  <message>
   <source>{encoding} is not an encoding. Try utf-8, cp932 or cp1252.</source>
   <translation>{encoding} という文字コードはありません。utf-8、cp932、cp1252 などを指定してください。</translation>
  </message>
  <message>
   <source>{end} must be later than {start}.</source>
   <translation>{end} は {start} より後にしてください。</translation>
  </message>
  <message>
   <source>{field} (guessed)</source>
   <translation>{field}（自動）</translation>
  </message>
  <message>
   <source>{field} has only {ids:,} values for {count:,} areas, which differ in {others}. Set {option}: to {field} if areas that share it are one zone.</source>
   <translation>{field} の値は {count:,} 地域に対して {ids:,} 種類しかなく、それらの地域は {others} が異なります。{option} を指定してください。同じ値の地域を1つのゾーンとするなら {field} を指定します。</translation>
  </message>
  <message>
   <source>{field} is empty or withheld, and counts as 0, in: {areas}.</source>
   <translation>次の小地域は {field} が空欄または秘匿のため、0として扱います: {areas}。</translation>
  </message>
  <message>
   <source>{figure} ({service})</source>
   <translation>{figure}（{service}）</translation>
  </message>
  <message>
   <source>{file} has all {count} rows.</source>
   <translation>全 {count} 行は {file} にあります。</translation>
  </message>
  <message>
   <source>{first} and then {second}</source>
   <translation>{first}、続いて {second}</translation>
  </message>
  <message>
   <source>{first} – {last}</source>
   <translation>{first} ～ {last}</translation>
  </message>
  <message>
   <source>{first}–{last}</source>
   <translation>{first}～{last}</translation>
  </message>
  <message>
   <source>{heading} (estimated)</source>
   <translation>{heading}（推計）</translation>
  </message>
  <message>
   <source>{hours:.1f} hours and a fleet of {vehicles} bring a stop near {reached:.1%} of the residents, short of {target:.1%}.</source>
   <translation>{hours:.1f} 時間と車両 {vehicles} 台では、停留所の近くに住む住民は {reached:.1%} で、{target:.1%} に届きません。</translation>
  </message>
  <message>
   <source>{idle:,} of {count:,} closures lie on no usable road or link, and close nothing.</source>
   <translation>通行止め {count:,} 件のうち {idle:,} 件は、利用できる道路やリンクの上にないため、何も通行止めにしません。</translation>
  </message>
  <message>
   <source>{kept} of {count} runs had been finished earlier, and were reused.</source>
   <translation>{count} 件の探索のうち {kept} 件は、以前に完了した結果を再利用しました。</translation>
  </message>
  <message>
   <source>{km:.1f} km east of {name}</source>
   <translation>{name}の東{km:.1f}km</translation>
  </message>
  <message>
   <source>{km:.1f} km north of {name}</source>
   <translation>{name}の北{km:.1f}km</translation>
  </message>
  <message>
   <source>{km:.1f} km south of {name}</source>
   <translation>{name}の南{km:.1f}km</translation>
  </message>
  <message>
   <source>{km:.1f} km west of {name}</source>
   <translation>{name}の西{km:.1f}km</translation>
  </message>
  <message>
   <source>{label} ({unit})</source>
   <translation>{label}（{unit}）</translation>
  </message>
  <message>
   <source>{label}, {currency}</source>
   <translation>{label}（{currency}）</translation>
  </message>
  <message>
   <source>{label}; unset, the model's own</source>
   <translation>{label}：未設定ならモデルの既定値</translation>
  </message>
  <message>
   <source>{layer} ({run})</source>
   <translation>{layer}（{run}）</translation>
  </message>
  <message>
   <source>{layer} could not be copied to {path}: {reason}</source>
   <translation>{layer} を {path} にコピーできませんでした: {reason}</translation>
  </message>
  <message>
   <source>{low} is {least:g}, which is more than {high}, {most:g}. Change one of them.</source>
   <translation>{low} の {least:g} が、{high} の {most:g} を上回っています。どちらかを変更してください。</translation>
  </message>
  <message>
   <source>{message} Untick that change, or remove it.</source>
   <translation>{message}その変更のチェックを外すか、削除してください。</translation>
  </message>
  <message>
   <source>{minutes:+} min</source>
   <translation>{minutes:+} 分</translation>
  </message>
  <message>
   <source>{minutes} min earlier</source>
   <translation>{minutes} 分繰り上げ</translation>
  </message>
  <message>
   <source>{minutes} min later</source>
   <translation>{minutes} 分繰り下げ</translation>
  </message>
  <message>
   <source>{names} and {count} other settlements</source>
   <translation>{names}ほか {count} 地区</translation>
  </message>
  <message>
   <source>{name} (assumed)</source>
   <translation>{name}（仮定）</translation>
  </message>
  <message>
   <source>{name} (counted {counted:.1f} a day, modelled {modelled:.1f})</source>
   <translation>{name}（実績 1日 {counted:.1f} 人、モデル {modelled:.1f} 人）</translation>
  </message>
  <message>
   <source>{name} (cuts zones off)</source>
   <translation>{name}（孤立あり）</translation>
  </message>
  <message>
   <source>{name} (less is better)</source>
   <translation>{name}（小さいほど良い）</translation>
  </message>
  <message>
   <source>{name} East</source>
   <translation>{name}東</translation>
  </message>
  <message>
   <source>{name} North</source>
   <translation>{name}北</translation>
  </message>
  <message>
   <source>{name} South</source>
   <translation>{name}南</translation>
  </message>
  <message>
   <source>{name} West</source>
   <translation>{name}西</translation>
  </message>
  <message>
   <source>{name} assumes: {assumption}</source>
   <translation>{name} の仮定: {assumption}</translation>
  </message>
  <message>
   <source>{name} is a sketch: some of its links are straight lines that follow no road.</source>
   <translation>{name} は概略案です。道路に沿わない直線の区間を含みます。</translation>
  </message>
  <message>
   <source>{name} is open in another program</source>
   <translation>{name} がほかのプログラムで開かれています</translation>
  </message>
  <message>
   <source>{name} rests on an assumption: {assumption}</source>
   <translation>{name} は次の仮定に基づきます: {assumption}</translation>
  </message>
  <message>
   <source>{name}, {unit}</source>
   <translation>{name}（{unit}）</translation>
  </message>
  <message>
   <source>{name}: on the old routes, the mean trip would take {kept_mean_trip_min:.1f} min.</source>
   <translation>{name}: 従来の路線のままでは、平均所要時間は {kept_mean_trip_min:.1f} 分です。</translation>
  </message>
  <message>
   <source>{name}: the old routes would carry {kept_riders:.1f} riders in {kept_route_min:.1f} min. Routes changed: {routes_changed}.</source>
   <translation>{name}: 従来の路線のままでは、合計 {kept_route_min:.1f} 分で {kept_riders:.1f} 人の利用です。変更した路線は {routes_changed} 本です。</translation>
  </message>
  <message>
   <source>{name}: the old routes would carry {kept_riders:.1f} riders in {kept_vehicle_hours:.1f} hours. Routes changed: {routes_changed}.</source>
   <translation>{name}：従来の路線のままなら、{kept_vehicle_hours:.1f} 時間で利用者は {kept_riders:.1f} 人です。変更した路線：{routes_changed} 本。</translation>
  </message>
  <message>
   <source>{name}: the other trips take {extra_min_stay:+.1f} min if the routes stay, and {extra_min_replan:+.1f} min with the stand-by plan.</source>
   <translation>{name}: 残るトリップの所要時間の変化は、路線をそのままにすると {extra_min_stay:+.1f} 分、代替計画では {extra_min_replan:+.1f} 分です。</translation>
  </message>
  <message>
   <source>{name}: these old routes are cut, and are scored as the pieces that can still run: {routes_cut}.</source>
   <translation>{name}: 次の従来の路線は寸断されるため、運行できる区間だけで評価しています: {routes_cut}。</translation>
  </message>
  <message>
   <source>{name}: {note}</source>
   <translation>{name}: {note}</translation>
  </message>
  <message>
   <source>{name}: {objective:.4g} today and {new:.4g} with this plan, a gain of {gain:.1%}.</source>
   <translation>{name}は現行で {objective:.4g}、この計画で {new:.4g} となり、改善率は {gain:.1%} です。</translation>
  </message>
  <message>
   <source>{name}: {objective:.4g} today and {new:.4g} with this plan, a loss of {gain:.1%}.</source>
   <translation>{name}は現行で {objective:.4g}、この計画で {new:.4g} となり、{gain:.1%} 悪化します。</translation>
  </message>
  <message>
   <source>{name}: {riders:,.0f} boardings ÷ {days:.4g} working days = {daily:,.1f} a day.</source>
   <translation>{name}：乗車 {riders:,.0f} 人 ÷ 平日 {days:.4g} 日分 = 1日あたり {daily:,.1f} 人。</translation>
  </message>
  <message>
   <source>{name}: {riders_lost_stay:.1f} riders a day are lost if the routes stay, and no stand-by plan was found.</source>
   <translation>{name}: 路線をそのままにすると利用者が 1 日 {riders_lost_stay:.1f} 人減ります。代替計画は見つかりませんでした。</translation>
  </message>
  <message>
   <source>{name}: {riders_lost_stay:.1f} riders a day are lost if the routes stay, and {riders_lost_replan:.1f} with the stand-by plan.</source>
   <translation>{name}: 利用者の減少は、路線をそのままにすると 1 日 {riders_lost_stay:.1f} 人、代替計画では {riders_lost_replan:.1f} 人です。</translation>
  </message>
  <message>
   <source>{name}: {routes} routes run {vehicle_hours:.1f} hours a day, carry {riders:.1f} riders, and have a stop near {coverage:.0%} of the residents.</source>
   <translation>{name}：{routes} 路線で1日 {vehicle_hours:.1f} 時間運行し、利用者は {riders:.1f} 人、停留所の近くに住む住民は {coverage:.0%} です。</translation>
  </message>
  <message>
   <source>{name}: {vehicles} routes of {route_min:.1f} min in all carry {riders:.1f} riders a day, with a mean trip of {mean_trip_min:.1f} min.</source>
   <translation>{name}: {vehicles} 路線（合計 {route_min:.1f} 分）で、1 日 {riders:.1f} 人が利用し、平均所要時間は {mean_trip_min:.1f} 分です。</translation>
  </message>
  <message>
   <source>{name}: {vehicles} routes of {route_min:.1f} min in all carry {riders:.1f} riders a day.</source>
   <translation>{name}: {vehicles} 路線（合計 {route_min:.1f} 分）で、1 日 {riders:.1f} 人が利用します。</translation>
  </message>
  <message>
   <source>{near:,.0f} of {everyone:,.0f} residents live within {metres:g} m of a stop.</source>
   <translation>住民 {everyone:,.0f} 人のうち {near:,.0f} 人が停留所から {metres:g} m 以内に住んでいます。</translation>
  </message>
  <message>
   <source>{none:.1%} of trips need no change, {one:.1%} one, {two:.1%} two and {more:.1%} more.</source>
   <translation>乗換なしのトリップが {none:.1%}、1 回が {one:.1%}、2 回が {two:.1%}、3 回以上が {more:.1%} です。</translation>
  </message>
  <message>
   <source>{option} could be any of {fields}. Choose one.</source>
   <translation>{option} の候補が複数あります: {fields}。1つ選んでください。</translation>
  </message>
  <message>
   <source>{option} does not go with {other}. Leave one out.</source>
   <translation>{option} と {other} は同時に指定できません。どちらかを外してください。</translation>
  </message>
  <message>
   <source>{option} is for a web of stops. Give {feed} or {stops}, or set {choose}.</source>
   <translation>{option} は停留所のスパイダー網で使います。{feed} か {stops} を指定するか、{choose} を設定してください。</translation>
  </message>
  <message>
   <source>{option} is taken to be {field}.</source>
   <translation>{option} には {field} を使います。</translation>
  </message>
  <message>
   <source>{option} is {folder}, which has no {file}. Give the study's output folder.</source>
   <translation>{option} の {folder} に {file} がありません。スタディの出力フォルダを指定してください。</translation>
  </message>
  <message>
   <source>{option} is {folder}, whose zones are not the plan's. Give a study of the same web.</source>
   <translation>{option} の {folder} は、ゾーンが計画と異なります。同じネットワークのスタディを指定してください。</translation>
  </message>
  <message>
   <source>{option} is {target:.1%}, but only {most:.1%} of the residents live within {walk:g} m of any stop that a bus can reach. Lower it, allow a longer walk, or add stops to the web.</source>
   <translation>{option} は {target:.1%} ですが、バスが行ける停留所から {walk:g} m 以内に住む住民は {most:.1%} だけです。値を下げるか、徒歩の距離を延ばすか、停留所を追加してください。</translation>
  </message>
  <message>
   <source>{option} must be a file name that ends in .pdf, not {value}.</source>
   <translation>{option} には、{value} ではなく .pdf で終わるファイル名を指定してください。</translation>
  </message>
  <message>
   <source>{option} must be a number, not {value}.</source>
   <translation>{option} には数値を指定してください（指定値: {value}）。</translation>
  </message>
  <message>
   <source>{option} must be a whole address, such as https://www.example.com/bus, not {value}.</source>
   <translation>{option} には https://www.example.com/bus のような完全な URL を指定してください（指定値: {value}）。</translation>
  </message>
  <message>
   <source>{option} must be a whole number, not {value}.</source>
   <translation>{option} には整数を指定してください（指定値: {value}）。</translation>
  </message>
  <message>
   <source>{option} must be at least {low}, not {value}.</source>
   <translation>{option} には {low} 以上を指定してください（指定値: {value}）。</translation>
  </message>
  <message>
   <source>{option} must be at most {high}, not {value}.</source>
   <translation>{option} には {high} 以下を指定してください（指定値: {value}）。</translation>
  </message>
  <message>
   <source>{option} must be one of {choices}, not {value}.</source>
   <translation>{option} には {choices} のいずれかを指定してください（指定値: {value}）。</translation>
  </message>
  <message>
   <source>{option} needs a service plan, and the number of one of its routes: 1 to {count}.</source>
   <translation>{option}には、運行計画モデルの計画と、その路線の番号（1～{count}）が必要です。</translation>
  </message>
  <message>
   <source>{option} needs a value.</source>
   <translation>{option} に値を指定してください。</translation>
  </message>
  <message>
   <source>{option} needs {other} as well.</source>
   <translation>{option} を使うには {other} も指定してください。</translation>
  </message>
  <message>
   <source>{option} picks trains with {value}. Give the railway's feed too, or one time.</source>
   <translation>{option} の {value} は列車を選ぶ指定です。鉄道の GTFS データも指定するか、時刻を 1 つにしてください。</translation>
  </message>
  <message>
   <source>{option} takes a country's code such as JP, or with its region US-VT, not {value}.</source>
   <translation>{option} には、JP のような国コードか US-VT のような地域つきのコードを指定してください。{value} は使えません。</translation>
  </message>
  <message>
   <source>{option} takes a date such as 2027-04-01, not {value}.</source>
   <translation>{option} には 2027-04-01 のような日付を指定してください（指定値: {value}）。</translation>
  </message>
  <message>
   <source>{option} takes a list, or text with commas, not {value}.</source>
   <translation>{option}にはリストまたはカンマ区切りの文字列を指定してください（指定値: {value}）。</translation>
  </message>
  <message>
   <source>{option} takes a name such as Asia/Tokyo or Europe/London, not {value}.</source>
   <translation>{option} には Asia/Tokyo や Europe/London のような名前を指定してください（指定値: {value}）。</translation>
  </message>
  <message>
   <source>{option} takes a time such as 08:15, not {value}.</source>
   <translation>{option} には 08:15 のような時刻を指定してください（指定値: {value}）。</translation>
  </message>
  <message>
   <source>{option} takes a whole number or the word all, not {value}.</source>
   <translation>{option} には整数か all を指定してください。{value} は使えません。</translation>
  </message>
  <message>
   <source>{option} takes a zone and a time, such as 03@08:15, not {value}.</source>
   <translation>{option} には 03@08:15 のようにゾーンと時刻を指定してください（指定値: {value}）。</translation>
  </message>
  <message>
   <source>{option} takes jp, gb, eu or a file, not {value}.</source>
   <translation>{option} には jp、gb、eu またはファイルを指定してください（{value} は使えません）。</translation>
  </message>
  <message>
   <source>{option} takes links as two zone ids with a colon between, such as 03:07, not {value}.</source>
   <translation>{option} のリンクは、03:07 のように 2 つのゾーン ID をコロンでつないで指定してください（指定値: {value}）。</translation>
  </message>
  <message>
   <source>{option}: several places in {path} are called {name}. Give one of these ids: {ids}.</source>
   <translation>{option}: {path} には {name} という名前の場所が複数あります。次の ID のどれかを指定してください: {ids}</translation>
  </message>
  <message>
   <source>{option}: the feed has no route or trip {name}. Its routes are {routes}.</source>
   <translation>{option}: フィードに路線や便 {name} はありません。路線は {routes} です。</translation>
  </message>
  <message>
   <source>{option}: the layer has no field {field}. Its fields are: {fields}.</source>
   <translation>{option}: レイヤにフィールド {field} がありません。レイヤのフィールド: {fields}。</translation>
  </message>
  <message>
   <source>{option}: {path} has no stop with a position and the id or name {name}. The most alike are {stops}.</source>
   <translation>{option}: {path} には、ID または名前が {name} で位置のある停留所がありません。似ている名前: {stops}</translation>
  </message>
  <message>
   <source>{option}: {value} could be any of {days}. Write dates with the year first, such as 2027-04-01.</source>
   <translation>{option}：{value} は {days} のどれか分かりません。2027-04-01 のように西暦の年から書いてください。</translation>
  </message>
  <message>
   <source>{path} already exists. Replace it?</source>
   <translation>{path} はすでにあります。置き換えますか？</translation>
  </message>
  <message>
   <source>{path} cannot be laid over the web, because one of the two has no coordinate system.</source>
   <translation>{path} とネットワークのどちらかに座標系がないため、重ね合わせられません。</translation>
  </message>
  <message>
   <source>{path} cannot be read as a plan ({reason}). Plan again, or restore the file.</source>
   <translation>{path} を計画として読み込めません（{reason}）。計画を作り直すか、ファイルを復元してください。</translation>
  </message>
  <message>
   <source>{path} cannot be read as a study: {reason}. Text needs quotation marks, and paths need / in place of \.</source>
   <translation>{path} をスタディとして読めません: {reason}。文字列は引用符で囲み、パスには \ の代わりに / を使ってください。</translation>
  </message>
  <message>
   <source>{path} could not be read: {reason}.</source>
   <translation>{path} を読み込めませんでした: {reason}。</translation>
  </message>
  <message>
   <source>{path} could not be started: {reason}</source>
   <translation>{path} を起動できませんでした: {reason}</translation>
  </message>
  <message>
   <source>{path} could not be unpacked: {reason}. Download it again, or unpack it yourself.</source>
   <translation>{path} を展開できません: {reason}。ダウンロードし直すか、展開してから指定してください。</translation>
  </message>
  <message>
   <source>{path} could not be written: {reason}. Check that the disk has room, that you may write there, and that no program has the file open. Earlier results are unchanged.</source>
   <translation>{path} に書き込めませんでした: {reason}。ディスクの空き、書き込み権限、ほかのプログラムでファイルを開いていないかを確認してください。以前の結果は変更されていません。</translation>
  </message>
  <message>
   <source>{path} covers more than one town, and does not show which people are yours. Give the town's small areas as zones.</source>
   <translation>{path} は複数の市町村にまたがり、どこまでが町の住民かわかりません。町の小地域をゾーンとして指定してください。</translation>
  </message>
  <message>
   <source>{path} covers several municipalities. Today's stops are in {towns}, so the {people:,.0f} people of the others are left out. Give zones to choose another area.</source>
   <translation>{path} は複数の市区町村にまたがります。現行の停留所があるのは {towns} なので、それ以外の {people:,.0f} 人は除きます。別の範囲にするにはゾーンを指定してください。</translation>
  </message>
  <message>
   <source>{path} failed: {reason}</source>
   <translation>{path} の実行に失敗しました: {reason}</translation>
  </message>
  <message>
   <source>{path} gives link {link} twice, with different lengths or times. Links are the same in both directions: keep one row, with the mean if the directions differ.</source>
   <translation>{path} にリンク {link} が2回あり、長さか所要時間が異なります。リンクは両方向で同じ値を使うため、1行にまとめてください。方向で異なる場合は平均値を入れてください。</translation>
  </message>
  <message>
   <source>{path} has been changed, and cannot be read. Run the study again.</source>
   <translation>{path} は変更されていて読み込めません。スタディをもう一度実行してください。</translation>
  </message>
  <message>
   <source>{path} has format {found}, and this busweb reads formats up to {newest}. Update busweb to open it.</source>
   <translation>{path} の形式は {found} ですが、この busweb が読めるのは形式 {newest} までです。busweb を更新してください。</translation>
  </message>
  <message>
   <source>{path} has formulas with no saved value, which count as empty: {cells}. Open it in a spreadsheet program and save it again.</source>
   <translation>{path} に計算結果が保存されていない数式があり、空欄として扱います: {cells}。表計算ソフトで開いて保存し直してください。</translation>
  </message>
  <message>
   <source>{path} has no bus that runs at given times from stop to stop.</source>
   <translation>{path} には、停留所間を決まった時刻に走るバスがありません。</translation>
  </message>
  <message>
   <source>{path} has no bus trip with two stops. Check trips.txt and stop_times.txt.</source>
   <translation>{path} には停留所が2つ以上あるバスの便がありません。trips.txt と stop_times.txt を確認してください。</translation>
  </message>
  <message>
   <source>{path} has no buses: route_type in routes.txt marks these as ferries, trains or the like: {routes}.</source>
   <translation>{path} にはバスがありません。次の路線は routes.txt の route_type が船や鉄道などになっています: {routes}。</translation>
  </message>
  <message>
   <source>{path} has no coordinate system, and is read as longitude and latitude.</source>
   <translation>{path} に座標参照系がないため、経度・緯度として読み込みます。</translation>
  </message>
  <message>
   <source>{path} has no coordinate system, and is taken to have the web's.</source>
   <translation>{path} に座標参照系がないため、ネットワークと同じものとみなします。</translation>
  </message>
  <message>
   <source>{path} has no field {name}. Its fields are {fields}.</source>
   <translation>{path} にフィールド {name} はありません。あるフィールドは {fields} です。</translation>
  </message>
  <message>
   <source>{path} has no layer {layer}.</source>
   <translation>{path} にレイヤ {layer} がありません。</translation>
  </message>
  <message>
   <source>{path} has no lines. Give a layer with one line for each route.</source>
   <translation>{path} にラインがありません。路線ごとに 1 本のラインを持つレイヤを指定してください。</translation>
  </message>
  <message>
   <source>{path} has no links.</source>
   <translation>{path} にリンクがありません。</translation>
  </message>
  <message>
   <source>{path} has no sheet or layer {layer}. It has {names}.</source>
   <translation>{path} にシートまたはレイヤ {layer} がありません。含まれているのは {names} です。</translation>
  </message>
  <message>
   <source>{path} has no trips at fixed times, so there are no duties to plan. Trips on demand (GTFS-Flex) have no times until they are booked.</source>
   <translation>{path} には時刻の決まった便がないため、仕業を組めません。デマンド型の便（GTFS-Flex）は、予約が入るまで時刻が決まりません。</translation>
  </message>
  <message>
   <source>{path} has no wheel of {name} for this computer and its Python. Fill the folder again.</source>
   <translation>{path} には、このコンピュータとPythonに合う {name} のwheelがありません。フォルダを作り直してください。</translation>
  </message>
  <message>
   <source>{path} holds no routes. Give a list of zone ids for each, as in {example}.</source>
   <translation>{path} に路線がありません。{example} のように、路線ごとにゾーン ID を並べてください。</translation>
  </message>
  <message>
   <source>{path} holds no wheels (.whl files). Choose the folder that does.</source>
   <translation>{path} にwheel（.whl ファイル）がありません。wheelのあるフォルダを選んでください。</translation>
  </message>
  <message>
   <source>{path} holds other versions than those that busweb was tested with. They were installed, but their files could not be verified.</source>
   <translation>{path} にあるのは、busweb の動作を確認したものとは別のバージョンです。インストールしましたが、ファイルの検証はできていません。</translation>
  </message>
  <message>
   <source>{path} holds several tables. Name one of them: {names}.</source>
   <translation>{path} には複数の表があります。次のいずれかを指定してください: {names}。</translation>
  </message>
  <message>
   <source>{path} holds these GTFS feeds: {feeds}. Unpack it and give one, or name it as in "{example}".</source>
   <translation>{path} には次のGTFSが含まれています: {feeds}。展開して1つを指定するか、「{example}」のように名前を指定してください。</translation>
  </message>
  <message>
   <source>{path} is a file. Give the name of a folder to write to.</source>
   <translation>{path} はファイルです。書き出し先のフォルダを指定してください。</translation>
  </message>
  <message>
   <source>{path} is a folder. Give the name of a file to write.</source>
   <translation>{path} はフォルダです。書き出すファイルの名前を指定してください。</translation>
  </message>
  <message>
   <source>{path} is damaged, or it is not a table. Save it again as CSV, xlsx or GeoPackage.</source>
   <translation>{path} は破損しているか、表ではありません。CSV、xlsx、GeoPackage のいずれかで保存し直してください。</translation>
  </message>
  <message>
   <source>{path} is damaged. Revise the timetable again.</source>
   <translation>{path} が壊れています。もう一度ダイヤを改正してください。</translation>
  </message>
  <message>
   <source>{path} is not a GTFS feed. Give the zip or the folder with stop_times.txt.</source>
   <translation>{path} はGTFSではありません。stop_times.txt を含むZIPファイルかフォルダを指定してください。</translation>
  </message>
  <message>
   <source>{path} is not a GeoPackage, or it is damaged.</source>
   <translation>{path} は GeoPackage ではないか、壊れています。</translation>
  </message>
  <message>
   <source>{path} is not a Python.</source>
   <translation>{path} はPythonではありません。</translation>
  </message>
  <message>
   <source>{path} is not a plan's folder: it has no plan.json. Give the output folder of a plan.</source>
   <translation>{path} には plan.json がなく、計画のフォルダではありません。計画の出力フォルダを指定してください。</translation>
  </message>
  <message>
   <source>{path} is not a spider web: it needs a layer {layer} with {fields}.</source>
   <translation>{path} はスパイダーネットワークではありません。{fields} を持つレイヤ {layer} が必要です。</translation>
  </message>
  <message>
   <source>{path} is not a whole GTFS feed: it lacks {files}.</source>
   <translation>{path} は完全な GTFS データではありません。{files} がありません。</translation>
  </message>
  <message>
   <source>{path} is not valid JSON: {reason}.</source>
   <translation>{path} は正しい JSON ではありません: {reason}。</translation>
  </message>
  <message>
   <source>{path} is one of the inputs, and the results would replace it. Choose another place for them.</source>
   <translation>{path} は入力ファイルのため、結果で上書きできません。別の出力先を選んでください。</translation>
  </message>
  <message>
   <source>{path} is read from {first} to {last}, with {hours:.1f} hours on a mean working day. Its trips by kind of day are {kinds}.</source>
   <translation>{path} の {first} から {last} までを読み込みました。運行時間は平日1日平均 {hours:.1f} 時間です。運行日の種類ごとの便数は {kinds} です。</translation>
  </message>
  <message>
   <source>{path} links zones that are not among the nodes: {ids}.</source>
   <translation>{path} のリンクに、ノードにないゾーンがあります: {ids}。</translation>
  </message>
  <message>
   <source>{path} makes {count} separate hazards, and the limit is {most}. Group them with {field}, or turn on {together}.</source>
   <translation>{path} は {count} 件のハザードになりますが、上限は {most} 件です。{field} でまとめるか、{together} をオンにしてください。</translation>
  </message>
  <message>
   <source>{path} must have one row of limits in minutes, under any of these headings: {known}.</source>
   <translation>{path} には、分単位の基準値を 1 行だけ書いてください。使える見出し: {known}</translation>
  </message>
  <message>
   <source>{path} needs a column length_km, or travel_time in minutes.</source>
   <translation>{path} には length_km 列か、分単位の travel_time 列が必要です。</translation>
  </message>
  <message>
   <source>{path} needs an outing with a weight above 0.</source>
   <translation>{path} には、重みが0より大きい外出が1つ以上必要です。</translation>
  </message>
  <message>
   <source>{path} unpacks to {size:,.0f} MB in {count:,} files; the limit is {most:,} MB in {files:,} files. Unpack it yourself and give the one file that is needed.</source>
   <translation>{path} は展開すると {size:,.0f} MB、{count:,} ファイルになります。上限は {most:,} MB、{files:,} ファイルです。展開してから、必要なファイルだけを指定してください。</translation>
  </message>
  <message>
   <source>{path} was written by a later release of busweb. Upgrade it.</source>
   <translation>{path} は新しい版の busweb で書かれています。busweb を更新してください。</translation>
  </message>
  <message>
   <source>{path} was written by another release of busweb. Make the report again.</source>
   <translation>{path} は別のバージョンの busweb で作成されています。報告書を作り直してください。</translation>
  </message>
  <message>
   <source>{path}, feature {number}: runs takes a number above 0, and days takes weekdays from 0 (Monday) to 6, such as 0,2,4. They hold {values}.</source>
   <translation>{path} の地物 {number}: runs には0より大きい数を、days には 0（月曜）から 6 の曜日を 0,2,4 のように入力してください。現在の値: {values}。</translation>
  </message>
  <message>
   <source>{path}, period {number}</source>
   <translation>{path} の {number} 番目の時点</translation>
  </message>
  <message>
   <source>{path}: each node needs an id of its own, but see {ids}.</source>
   <translation>{path}: ノードには重複のないIDが必要です。次のIDを確認してください: {ids}。</translation>
  </message>
  <message>
   <source>{path}: frequencies.txt gives trip {trip} a start_time, end_time or headway_secs that no bus could keep. Correct it.</source>
   <translation>{path}: frequencies.txt の便 {trip} の start_time、end_time または headway_secs が、運行できない値です。修正してください。</translation>
  </message>
  <message>
   <source>{path}: link {link} leads from a zone to itself. Remove it.</source>
   <translation>{path}: リンク {link} は両端が同じゾーンです。削除してください。</translation>
  </message>
  <message>
   <source>{path}: link {link} needs a length or a travel time of 0 or more.</source>
   <translation>{path}: リンク {link} には0以上の長さか所要時間が必要です。</translation>
  </message>
  <message>
   <source>{path}: neither calendar.txt nor calendar_dates.txt gives any trip a date, so every trip is taken to run daily.</source>
   <translation>{path}: calendar.txt にも calendar_dates.txt にも運行日のある便がないため、すべての便を毎日運行とみなします。</translation>
  </message>
  <message>
   <source>{path}: routes.txt lacks these routes of trips.txt, which are read as buses: {routes}.</source>
   <translation>{path}: trips.txt の次の路線は routes.txt にありませんが、バスとして読み込みました: {routes}。</translation>
  </message>
  <message>
   <source>{path}: stop_sequence is blank or repeated in these trips, whose stops are taken in the order of their times, or else of their rows: {trips}.</source>
   <translation>{path}: 次の便は stop_sequence が空欄または重複しているため、時刻の順（時刻がなければ行の順）に停留所を並べました: {trips}。</translation>
  </message>
  <message>
   <source>{path}: stop_times.txt gives these trips fewer than two stops, and they are left out: {trips}.</source>
   <translation>{path}: 次の便は stop_times.txt の停留所が2つ未満のため除外しました: {trips}。</translation>
  </message>
  <message>
   <source>{path}: stops.txt does not place these stops, which are skipped: {stops}.</source>
   <translation>{path}: 次の停留所は stops.txt に位置がないため読み飛ばしました: {stops}。</translation>
  </message>
  <message>
   <source>{path}: stops.txt gives one stop_id to stops in different places: {stops}. Give each its own, there and in stop_times.txt.</source>
   <translation>{path}: stops.txt で、場所の異なる停留所に同じ stop_id が付いています: {stops}。stops.txt と stop_times.txt で別々のIDにしてください。</translation>
  </message>
  <message>
   <source>{path}: stops.txt places none of the stops of stop_times.txt: {stops}. Check their ids, and that stop_lat and stop_lon are degrees and are not swapped.</source>
   <translation>{path}: stop_times.txt のどの停留所も stops.txt に位置がありません: {stops}。IDが一致しているか、stop_lat と stop_lon が度単位で、入れ替わっていないかを確認してください。</translation>
  </message>
  <message>
   <source>{path}: the calendar gives these services no date, so their {count} trips never run: {services}.</source>
   <translation>{path}: 次の運行区分には運行日がないため、その {count} 便は運行しない扱いになります: {services}。</translation>
  </message>
  <message>
   <source>{path}: the decimal mark must be point or comma.</source>
   <translation>{path}：小数点の記号は point か comma にしてください。</translation>
  </message>
  <message>
   <source>{path}: the nodes of these zones have no point: {zones}.</source>
   <translation>{path}: 次のゾーンのノードに位置がありません: {zones}。</translation>
  </message>
  <message>
   <source>{path}: these features need a point, and a {field} of 0 or more: {features}.</source>
   <translation>{path}: 次の地物には、ポイントと0以上の {field} が必要です: {features}。</translation>
  </message>
  <message>
   <source>{path}: these files are not part of the feed, and will not be published with it: {files}.</source>
   <translation>{path}: 次のファイルはGTFSの一部ではないため、公開用のデータには含めません: {files}。</translation>
  </message>
  <message>
   <source>{path}: these trips of stop_times.txt are not in trips.txt, and are left out: {trips}.</source>
   <translation>{path}: stop_times.txt の次の便は trips.txt にないため除外しました: {trips}。</translation>
  </message>
  <message>
   <source>{path}: these trips serve an area on demand (GTFS-Flex). They are kept, but such calls are not judged: {trips}.</source>
   <translation>{path}: 次の便は区域運行のデマンド便（GTFS-Flex）です。データには残しますが、区域内での乗降は評価しません: {trips}。</translation>
  </message>
  <message>
   <source>{path}: time runs backwards in these trips, and the times that do not fit are ignored: {trips}.</source>
   <translation>{path}: 次の便は時刻が逆戻りしているため、前後と合わない時刻を無視しました: {trips}。</translation>
  </message>
  <message>
   <source>{path}: trips.txt has several rows for these trips, and each counts: {trips}.</source>
   <translation>{path}: 次の便は trips.txt に複数の行があり、それぞれを計上します: {trips}。</translation>
  </message>
  <message>
   <source>{path}: {count} trips are exact copies of others on the same days, on {routes}. They count, with {hours:.1f} hours a day. If only one bus runs each, correct the calendar, or set the vehicles, hours and km yourself.</source>
   <translation>{path}: {count} 便が、同じ日に走る他の便と完全に重複しています（{routes}）。これらも1日 {hours:.1f} 時間として計上します。実際は1台だけの運行であれば、運行日を修正するか、車両数・運行時間・走行距離を直接指定してください。</translation>
  </message>
  <message>
   <source>{path}: {count} trips lack a usable time at their first or last stop, and do not count as running. Their routes are {routes}.</source>
   <translation>{path}: {count} 便は始発または終着の停留所に有効な時刻がないため、運行に計上しません。該当する路線: {routes}。</translation>
  </message>
  <message>
   <source>{path}: {count} trips must be booked by phone, on {routes}. They stay so, and count as running for {hours:.1f} hours a day.</source>
   <translation>{path}: {count} 便は電話予約が必要です（{routes}）。予約制のままとし、1日 {hours:.1f} 時間運行するものとして計上します。</translation>
  </message>
  <message>
   <source>{path}: {field} of {feature}</source>
   <translation>{path}：{feature} の {field}</translation>
  </message>
  <message>
   <source>{people:,.0f} people ({share:.0%}) have only those routes, and cannot reach the rest of the town by bus.</source>
   <translation>{people:,.0f}人（{share:.0%}）はこれらの路線しか使えず、バスでは町の他の地域へ行けません。</translation>
  </message>
  <message>
   <source>{people:,.0f} people are still worse off.</source>
   <translation>まだ {people:,.0f} 人が不便になります。</translation>
  </message>
  <message>
   <source>{people:,.0f} people in {settlements}</source>
   <translation>{settlements}の {people:,.0f} 人</translation>
  </message>
  <message>
   <source>{people:,.0f} people no longer have a stop within walking distance.</source>
   <translation>{people:,.0f}人が停留所の徒歩圏から外れます。</translation>
  </message>
  <message>
   <source>{people} cut off</source>
   <translation>うち孤立 {people}</translation>
  </message>
  <message>
   <source>{place} and {other} both change {trip}. Keep one of them.</source>
   <translation>{place} と {other} の両方が{trip}を変更しています。どちらか一方にしてください。</translation>
  </message>
  <message>
   <source>{place} has more cells than the header. If a number holds a comma, put it in quotation marks; otherwise give every column a heading.</source>
   <translation>{place} は、見出しよりセルの数が多くなっています。数値にカンマが含まれる場合は引用符で囲み、そうでない場合はすべての列に見出しを付けてください。</translation>
  </message>
  <message>
   <source>{place} has no position. Give it one, or delete it.</source>
   <translation>{place} に位置がありません。位置を入れるか、削除してください。</translation>
  </message>
  <message>
   <source>{place} has nothing under {column}. Fill it in.</source>
   <translation>{place} の {column} が空欄です。入力してください。</translation>
  </message>
  <message>
   <source>{place} is the header of another table, with other columns. Keep the tables of one survey and one year.</source>
   <translation>{place} は、列の異なる別の表の見出しです。同じ調査・同じ年の表だけにしてください。</translation>
  </message>
  <message>
   <source>{place} is {value}, which is not a number of 0 or more. Correct it, or choose another field.</source>
   <translation>{place} は {value} で、0以上の数ではありません。修正するか、別のフィールドを選んでください。</translation>
  </message>
  <message>
   <source>{place} lies far from the town, by over {km:g} km. Check its position, and that longitude and latitude are not swapped.</source>
   <translation>{place} は町から {km:g} km 以上離れています。位置と、経度と緯度が逆でないかを確かめてください。</translation>
  </message>
  <message>
   <source>{place} needs a zone under both from and to.</source>
   <translation>{place} には from と to の両方にゾーンが必要です。</translation>
  </message>
  <message>
   <source>{place}: a span of times ends before it begins. Correct it.</source>
   <translation>{place}: 時間帯の終了時刻が開始時刻より前になっています。修正してください。</translation>
  </message>
  <message>
   <source>{place}: longitude {lon:g} and latitude {lat:g} are not on the earth. Check that they are in degrees, and not swapped.</source>
   <translation>{place}：経度 {lon:g}、緯度 {lat:g} は地球上にありません。単位が度であること、経度と緯度が逆でないことを確認してください。</translation>
  </message>
  <message>
   <source>{place}: the origin or the destination is empty. Fill it in, or delete the row.</source>
   <translation>{place}: 出発地または到着地が空です。記入するか、この行を削除してください。</translation>
  </message>
  <message>
   <source>{place}: these nodes lack a coordinate: {ids}. Fill it in, or delete both columns of coordinates to draw the web as a diagram.</source>
   <translation>{place}：次のノードに座標がありません：{ids}。座標を入れるか、座標の列を両方とも削除して模式図として描いてください。</translation>
  </message>
  <message>
   <source>{place}: {code} is not a mesh code. Cells of 1 km, 500 m, 250 m, 125 m or 100 m are read, of one kind in a table. If a spreadsheet has rounded the codes, use the file as it was downloaded.</source>
   <translation>{place}: {code} はメッシュコードではありません。読めるのは 1 km、500 m、250 m、125 m、100 m のメッシュで、1 つの表に 1 種類です。表計算ソフトがコードを丸めた場合は、ダウンロードしたままのファイルを使ってください。</translation>
  </message>
  <message>
   <source>{place}: {message}</source>
   <translation>{place}: {message}</translation>
  </message>
  <message>
   <source>{place}: {reason}</source>
   <translation>{place}: {reason}</translation>
  </message>
  <message>
   <source>{place}: {value} is read as {number}, and the others like it.</source>
   <translation>{place}: {value} を {number} として読み込みます。同じ書き方の他の値も同様です。</translation>
  </message>
  <message>
   <source>{place}: {value} may have a decimal or a thousands mark. Save it without thousands marks, or add the decimal mark to the path: "…|decimal=point" or "…|decimal=comma".</source>
   <translation>{place}：{value} の記号は、小数点とも桁区切りとも読めます。桁区切りなしで保存するか、「…|decimal=point」または「…|decimal=comma」のようにパスに小数点の記号を付けてください。</translation>
  </message>
  <message>
   <source>{place}: {value} may have a decimal or a thousands mark. Set {option}.</source>
   <translation>{place}: {value} の記号が小数点か桁区切りか判別できません。{option} を指定してください。</translation>
  </message>
  <message>
   <source>{place}: {value} under {column} is negative. Correct it.</source>
   <translation>{place}: 列 {column} の {value} は負の値です。修正してください。</translation>
  </message>
  <message>
   <source>{place}: {value} under {column} is not a date, a month or a year, such as 2026-04-01, 2026-04 or 2026. Correct it.</source>
   <translation>{place}：{column} の {value} は、日付・年月・年（2026-04-01、2026-04、2026 など）として読めません。修正してください。</translation>
  </message>
  <message>
   <source>{place}: {value} under {column} is not a kind of day, such as weekday, Saturday or holiday. Keep only the rows of ordinary working days, and delete that column.</source>
   <translation>{place}：{column} の {value} は、平日・土曜・日祝などの曜日区分として読めません。通常の平日の行だけを残し、この列を削除してください。</translation>
  </message>
  <message>
   <source>{place}: {value} under {column} is not a number. Correct it.</source>
   <translation>{place}: 列 {column} の {value} は数値ではありません。修正してください。</translation>
  </message>
  <message>
   <source>{place}: {value} under {column} is not {kind}. Correct it.</source>
   <translation>{place}: 列 {column} の {value} は{kind}ではありません。修正してください。</translation>
  </message>
  <message>
   <source>{population_served:,.0f} people live in a zone with a stop, and {without:,.0f} in a zone without.</source>
   <translation>停留所のあるゾーンの人口は {population_served:,.0f} 人、ないゾーンの人口は {without:,.0f} 人です。</translation>
  </message>
  <message>
   <source>{problem} The feed is read without this file.</source>
   <translation>{problem}このファイルを除いてGTFSを読み込みます。</translation>
  </message>
  <message>
   <source>{rank}: {runs:g} runs, {change:+.1f} riders a day</source>
   <translation>{rank}: {runs:g}回運行、利用者は1日{change:+.1f}人</translation>
  </message>
  <message>
   <source>{reason} Choose Plugins &gt; busweb &gt; "Set up the solver", or run the algorithm busweb:setup.</source>
   <translation>{reason}［プラグイン］&gt;［busweb］&gt;［ソルバーをセットアップ］を選ぶか、アルゴリズム busweb:setup を実行してください。</translation>
  </message>
  <message>
   <source>{reason} On a web of stops, the table is by mesh cell, by point, or by the small areas that the web was built with.</source>
   <translation>{reason} 停留所ネットワークでは、表はメッシュ別、地点別、またはネットワークの作成に使った小地域別にしてください。</translation>
  </message>
  <message>
   <source>{role}: coordinates such as x = {x}, y = {y} cannot be in {crs}. Either the coordinate system is wrong, or x and y are swapped. Set the right one in QGIS, or with {option}.</source>
   <translation>{role}：x = {x}、y = {y} のような座標は {crs} ではありえません。座標参照系が違うか、x と y が逆です。QGIS か {option} で正しい座標参照系を指定してください。</translation>
  </message>
  <message>
   <source>{role}: nobody lives in {path}. Is it the right file?</source>
   <translation>{role}：{path} には住民がいません。ファイルは正しいですか。</translation>
  </message>
  <message>
   <source>{role}: the OpenStreetMap data has no station, hospital, supermarket, town hall or school in the town.</source>
   <translation>{role}：OpenStreetMap のデータに、町内の駅・病院・スーパー・役場・学校がありません。</translation>
  </message>
  <message>
   <source>{role}: the coordinate system is taken as {crs}.</source>
   <translation>{role}: 座標参照系を {crs} として扱います。</translation>
  </message>
  <message>
   <source>{role}: the layer has no coordinate system, and is taken as longitude and latitude.</source>
   <translation>{role}: レイヤに座標参照系がないため、経緯度として扱います。</translation>
  </message>
  <message>
   <source>{role}: the layer has no coordinate system, and x = {x}, y = {y} could be anywhere. Set it in QGIS or with {option}, or put the .prj file beside the shapefile.</source>
   <translation>{role}：レイヤに座標参照系がなく、x = {x}、y = {y} がどこか分かりません。QGIS か {option} で指定するか、シェープファイルと同じ場所に .prj ファイルを置いてください。</translation>
  </message>
  <message>
   <source>{role}: the layer has no shapes.</source>
   <translation>{role}: レイヤに図形がありません。</translation>
  </message>
  <message>
   <source>{role}: the layer has no {shapes}. Is it the right layer?</source>
   <translation>{role}: レイヤに{shapes}がありません。選んだレイヤを確認してください。</translation>
  </message>
  <message>
   <source>{role}: the layer lies far outside the region that {crs} is meant for. Its coordinate system is probably wrong: check it against a base map in QGIS.</source>
   <translation>{role}: レイヤが {crs} の適用範囲から大きく外れています。座標参照系が誤っている可能性があるため、QGISで背景地図と重ねて確認してください。</translation>
  </message>
  <message>
   <source>{role}: the layer lies nowhere near the zones. Check that it covers this town, and that both layers have the right coordinate system.</source>
   <translation>{role}: レイヤがゾーンから遠く離れています。対象地域のデータかどうかと、両方のレイヤの座標参照系を確認してください。</translation>
  </message>
  <message>
   <source>{role}: there is no file {path}.</source>
   <translation>{role}: ファイル {path} がありません。</translation>
  </message>
  <message>
   <source>{role}: x is read as northward and y as eastward, which puts them in the town.</source>
   <translation>{role}：x を北向き、y を東向きとして読むと町の中に入るため、そのように読みました。</translation>
  </message>
  <message>
   <source>{role}: {path} could not be read as a map layer. Check that it is complete and that QGIS opens it. ({reason})</source>
   <translation>{role}: {path} を地図のレイヤとして読み込めません。ファイルがそろっているか、QGISで開けるかを確認してください。（{reason}）</translation>
  </message>
  <message>
   <source>{role}: {path} gives no ages where the residents live. Is it this town's?</source>
   <translation>{role}: {path} には、住民のいる場所の年齢がありません。この町のファイルか確認してください。</translation>
  </message>
  <message>
   <source>{role}: {path} has no layer {name}. It has {layers}.</source>
   <translation>{role}: {path} にレイヤ {name} がありません。含まれるレイヤ: {layers}。</translation>
  </message>
  <message>
   <source>{role}: {path} has no shapes.</source>
   <translation>{role}: {path} には図形がありません。</translation>
  </message>
  <message>
   <source>{role}: {path} has several layers: {layers}. Name one, as in "{path}|layername={name}".</source>
   <translation>{role}: {path} には複数のレイヤがあります: {layers}。"{path}|layername={name}" のように1つ指定してください。</translation>
  </message>
  <message>
   <source>{role}: {path} has {count:,} features, and the limit is {most:,}. Clip it to the town.</source>
   <translation>{role}: {path} の地物は {count:,} 件で、上限の {most:,} 件を超えています。対象地域で切り抜いてください。</translation>
  </message>
  <message>
   <source>{role}: {path} holds no map layer.</source>
   <translation>{role}: {path} に地図のレイヤがありません。</translation>
  </message>
  <message>
   <source>{role}: {path} is a table without shapes.</source>
   <translation>{role}: {path} は図形のない表です。</translation>
  </message>
  <message>
   <source>{role}: {path} lists {count:,} mesh cells more than once. Keep one row for each cell, of one year.</source>
   <translation>{role}：{path} では {count:,} 個のメッシュが重複しています。同じ年次で、1メッシュ1行にしてください。</translation>
  </message>
  <message>
   <source>{routes} (cut off)</source>
   <translation>{routes}（孤立）</translation>
  </message>
  <message>
   <source>{routes} routes of {route_min:.1f} min in all carry {riders:.1f} of the {trips:.1f} trips a day.</source>
   <translation>{routes} 路線（総所要時間 {route_min:.1f} 分）で、1 日 {trips:.1f} トリップのうち {riders:.1f} トリップを運びます。</translation>
  </message>
  <message>
   <source>{routes} routes of {route_min:.1f} min in all give a mean trip of {mean_trip_min:.2f} min.</source>
   <translation>{routes} 路線（総所要時間 {route_min:.1f} 分）で、平均所要時間は {mean_trip_min:.2f} 分です。</translation>
  </message>
  <message>
   <source>{routes} routes run {hours:.1f} hours and {km:.0f} km a day, and have a stop within {walk:g} m of {coverage:.0%} of the residents.</source>
   <translation>{routes} 路線で1日 {hours:.1f} 時間・{km:.0f} km を運行し、住民の {coverage:.0%} が停留所から {walk:g} m 以内に住んでいます。</translation>
  </message>
  <message>
   <source>{routes} routes run {vehicle_hours:,.1f} hours and {vehicle_km:,.0f} km a day.</source>
   <translation>{routes}路線で、1日に{vehicle_hours:,.1f}時間、{vehicle_km:,.0f}kmを運行します。</translation>
  </message>
  <message>
   <source>{routes} routes serve {zones_served} zones and carry {riders:,.0f} riders a day.</source>
   <translation>{routes} 路線で {zones_served} ゾーンをカバーし、1 日に {riders:,.0f} 人を運びます。</translation>
  </message>
  <message>
   <source>{route} (new)</source>
   <translation>{route}（新）</translation>
  </message>
  <message>
   <source>{route} ({runs:.3g} runs a day)</source>
   <translation>{route}（1日 {runs:.3g} 回）</translation>
  </message>
  <message>
   <source>{route}, for {last}</source>
   <translation>{route}　{last}行き</translation>
  </message>
  <message>
   <source>{route}: {first} to {last}</source>
   <translation>{route}: {first} → {last}</translation>
  </message>
  <message>
   <source>{route}: {first} → {last}</source>
   <translation>{route}：{first} → {last}</translation>
  </message>
  <message>
   <source>{route}: {way} (trips: {count}).</source>
   <translation>{route}：{way}（{count} 便）。</translation>
  </message>
  <message>
   <source>{run} is removed from the project. Its files stay in {path}.</source>
   <translation>{run}をプロジェクトから外しました。ファイルは {path} に残っています。</translation>
  </message>
  <message>
   <source>{run}: in place of route {number}</source>
   <translation>{run}: 路線 {number} の代替案</translation>
  </message>
  <message>
   <source>{run}: {count} routes</source>
   <translation>{run}：{count}路線</translation>
  </message>
  <message>
   <source>{seconds:.1f} s</source>
   <translation>{seconds:.1f} 秒</translation>
  </message>
  <message>
   <source>{share:.0%} of it lies outside the web.</source>
   <translation>全体の {share:.0%} がネットワークの外にあります。</translation>
  </message>
  <message>
   <source>{share:.0%} of it runs where the web has no link.</source>
   <translation>全体の {share:.0%} がリンクのない場所を通っています。</translation>
  </message>
  <message>
   <source>{share:.0%} of the modelled riders would have to move for every row to agree.</source>
   <translation>すべての行が一致するには、モデルの利用者の {share:.0%} を移す必要があります。</translation>
  </message>
  <message>
   <source>{share:.0%} of the residents live over {metres:g} m from the connected roads, and get no stop. If the road layer does not cover them, set {option} to straight.</source>
   <translation>住民の {share:.0%} は、つながった道路網から {metres:g} m 以上離れて住んでおり、停留所を置けません。道路レイヤがその地域を含まない場合は、{option} を straight に設定してください。</translation>
  </message>
  <message>
   <source>{share:.0%} of the residents live within {metres:,.0f} m of a stop.</source>
   <translation>住民の{share:.0%}が停留所から{metres:,.0f}m以内に住んでいます。</translation>
  </message>
  <message>
   <source>{some} and {count} more</source>
   <translation>{some} ほか {count} 件</translation>
  </message>
  <message>
   <source>{spare:.1f} hours of the budget are left. To use them, raise {option}.</source>
   <translation>運行時間が {spare:.1f} 時間余っています。使うには {option} を引き上げてください。</translation>
  </message>
  <message>
   <source>{start} to {end}</source>
   <translation>{start} ～ {end}</translation>
  </message>
  <message>
   <source>{start} – {furthest} circuit</source>
   <translation>{start}～{furthest} 循環</translation>
  </message>
  <message>
   <source>{table} counts no riders on today's routes and stops on a working day.</source>
   <translation>{table} には、現行の路線・停留所の平日の乗車実績がありません。</translation>
  </message>
  <message>
   <source>{table} counts people by small area, and does not say where those lie. Give e-Stat's boundaries of the small areas, which hold their populations, or its table by mesh cell.</source>
   <translation>{table} は小地域別の人口の表で、位置の情報がありません。e-Stat の小地域の境界データ（人口を含みます）か、メッシュ別の統計データを指定してください。</translation>
  </message>
  <message>
   <source>{table} counts {share:.0%} of the trips of {route}. The rest are taken as equally full.</source>
   <translation>{table} で調査されているのは {route} の便の {share:.0%} です。残りの便も同じ程度の利用があるものとします。</translation>
  </message>
  <message>
   <source>{table} covers several years. Keep only one of them, or leave {option} unset.</source>
   <translation>{table} には複数年の実績があります。1年分だけを残すか、{option} を未設定にしてください。</translation>
  </message>
  <message>
   <source>{table} does not give every node a longitude and latitude that fit the links' lengths, so the web is drawn as a diagram.</source>
   <translation>{table} には、リンクの長さに見合う経緯度がすべてのノードについてそろっていないため、ネットワークを模式図として描きます。</translation>
  </message>
  <message>
   <source>{table} does not show how many days its counts cover. Set {option}: 1 for a day, or 245 for the working days of a year.</source>
   <translation>{table} が何日分の実績か分かりません。{option} を設定してください（1日分なら 1、1年の平日分なら 245）。</translation>
  </message>
  <message>
   <source>{table} gives a pair for several values of {column}: {values}. Their sum is not one day's trips. Keep the rows of one, or their mean.</source>
   <translation>{table} には、同じ組について {column} の複数の値（{values}）があります。その合計は1日のトリップ数になりません。どれか1つの行か、平均を残してください。</translation>
  </message>
  <message>
   <source>{table} has a header but no rows.</source>
   <translation>{table} には見出しだけがあり、データの行がありません。</translation>
  </message>
  <message>
   <source>{table} has ids that a spreadsheet has rounded, such as {key}. Format the id columns as text or as whole numbers, and save it again from the original.</source>
   <translation>{table} には、表計算ソフトで丸められたID（{key} など）があります。元のファイルでIDの列の書式を文字列または整数にして、保存し直してください。</translation>
  </message>
  <message>
   <source>{table} has ids that could be zones or small areas: {keys}. Say which with {option}.</source>
   <translation>{table} には、ゾーンとも小地域とも読めるIDがあります: {keys}。{option} でどちらかを指定してください。</translation>
  </message>
  <message>
   <source>{table} has mesh cells that lie inside others, so that their people would count twice: {codes}. Keep cells of one size.</source>
   <translation>{table} には別のメッシュに含まれるメッシュがあり、人口が二重に数えられます：{codes}。メッシュの大きさをそろえてください。</translation>
  </message>
  <message>
   <source>{table} has more than one row for {keys}. Keep one row for each place.</source>
   <translation>{table} には {keys} の行が複数あります。1 つの場所につき 1 行にしてください。</translation>
  </message>
  <message>
   <source>{table} has neither lon and lat nor a column of mesh codes, such as KEY_CODE. Its columns are {header}.</source>
   <translation>{table} には、lon と lat の列も、KEY_CODE などのメッシュコードの列もありません。列は {header} です。</translation>
  </message>
  <message>
   <source>{table} has no column name, so the places are numbered.</source>
   <translation>{table} に name 列がないため、目的施設に番号を付けます。</translation>
  </message>
  <message>
   <source>{table} has no column of people by age, such as 65plus, 75plus or 15to19. Its columns are {header}.</source>
   <translation>{table} に「65歳以上」「75歳以上」「15～19歳」のような年齢別人口の列がありません。列は {header} です。</translation>
  </message>
  <message>
   <source>{table} has no column of trips, so each row counts as one trip.</source>
   <translation>{table} にはトリップ数の列がないため、1行を1トリップとして数えます。</translation>
  </message>
  <message>
   <source>{table} has no column route_id, route, stop_id or stop. Its columns are {header}.</source>
   <translation>{table} に route_id、route、stop_id、stop のどの列もありません。列は {header} です。</translation>
  </message>
  <message>
   <source>{table} has no column weight, so these are assumed, and the first is the centre: {places}.</source>
   <translation>{table} に weight 列がないため、重みを次のように仮定し、先頭の施設を中心とします: {places}。</translation>
  </message>
  <message>
   <source>{table} has no column {name}. Its columns are {header}.</source>
   <translation>{table} に列 {name} がありません。この表の列は {header} です。</translation>
  </message>
  <message>
   <source>{table} has no figure for these zones, which keep their population: {zones}.</source>
   <translation>{table} には次のゾーンの値がないため、人口は元のままとします: {zones}。</translation>
  </message>
  <message>
   <source>{table} has no header. Its columns are read as origin, destination and trips.</source>
   <translation>{table} には見出しがありません。列を出発地、到着地、トリップ数の順として読み込みます。</translation>
  </message>
  <message>
   <source>{table} has no row for {name} on many days, and does not show whether nobody rode or nobody counted. If every day was counted, set {option}. If not, give the mean boardings a day of each route or stop.</source>
   <translation>{table} には {name} の行がない日が多く、乗車がなかったのか調査していないのか分かりません。毎日調査している場合は {option} を設定してください。そうでない場合は、路線別または停留所別の1日平均乗車人数を指定してください。</translation>
  </message>
  <message>
   <source>{table} has no trips between two different zones of the web.</source>
   <translation>{table} には、ネットワークの異なるゾーン間のトリップがありません。</translation>
  </message>
  <message>
   <source>{table} has one date for each month, so it does not show how many days its counts cover. Head the column "monthly boardings", "yearly boardings" or "boardings a day".</source>
   <translation>{table} は日付が月に1つずつのため、何日分の実績か分かりません。列の見出しを「月間乗車人数」「年間乗車人数」「1日平均乗車人数」のいずれかにしてください。</translation>
  </message>
  <message>
   <source>{table} has only the outlines of the cells. Give e-Stat's table of their people instead, whose name begins with tblT.</source>
   <translation>{table} にはメッシュの境界しかありません。代わりに、名前が tblT で始まる e-Stat の統計データを指定してください。</translation>
  </message>
  <message>
   <source>{table} has places that are not in the web, which are left out: {keys}.</source>
   <translation>{table} の次の場所はネットワークにないため、除外します: {keys}。</translation>
  </message>
  <message>
   <source>{table} has rows for only {share:.0%} of the trips of {route}. Add the others, with 0 where nobody rode, or give the route's total alone.</source>
   <translation>{table} には {route} の便の {share:.0%} しか行がありません。残りの便を追加する（乗車がなければ 0）か、路線の合計だけを指定してください。</translation>
  </message>
  <message>
   <source>{table} has rows for {share:.0%} of the trips of {route}. The rest are taken as empty.</source>
   <translation>{table} に行があるのは {route} の便の {share:.0%} です。残りの便は乗車なしとします。</translation>
  </message>
  <message>
   <source>{table} has rows of totals ({values} under {columns}) that are not the sum of the other rows. Keep either the totals or the rows to be added up.</source>
   <translation>{table} の合計の行（{columns} が {values}）が、ほかの行の和と一致しません。合計の行か、内訳の行のどちらかを残してください。</translation>
  </message>
  <message>
   <source>{table} has several columns that could be {name}: {found}. Rename all but one.</source>
   <translation>{table} には {name} に当たる列が複数あります: {found}。1つを残して名前を変更してください。</translation>
  </message>
  <message>
   <source>{table} is empty.</source>
   <translation>{table} は空です。</translation>
  </message>
  <message>
   <source>{table} is not a table. Save it as CSV, xlsx or GeoPackage.</source>
   <translation>{table} は表ではありません。CSV、xlsx、GeoPackage のいずれかで保存してください。</translation>
  </message>
  <message>
   <source>{table} is read as a matrix from columns to rows.</source>
   <translation>{table} を、列が出発地、行が到着地の行列として読み込みます。</translation>
  </message>
  <message>
   <source>{table} is read as a matrix from rows to columns.</source>
   <translation>{table} を、行が出発地、列が到着地の行列として読み込みます。</translation>
  </message>
  <message>
   <source>{table} is read as keyed by small area.</source>
   <translation>{table} を小地域単位の表として読み込みます。</translation>
  </message>
  <message>
   <source>{table} is read as keyed by zone.</source>
   <translation>{table} をゾーン単位の表として読み込みます。</translation>
  </message>
  <message>
   <source>{table} is read as keyed by zone. If its ids are small areas', set {option}.</source>
   <translation>{table} をゾーン単位の表として読み込みます。小地域のIDである場合は {option} を指定してください。</translation>
  </message>
  <message>
   <source>{table} is read as text in {encoding}. If its names are garbled, save it in UTF-8, or add its encoding to the path, as in "…|encoding=cp932".</source>
   <translation>{table} を文字コード {encoding} で読みます。名前が文字化けする場合は、UTF-8 で保存するか、"…|encoding=cp932" のようにパスの後に文字コードを付けてください。</translation>
  </message>
  <message>
   <source>{table} is too large: a table may have {rows:,} rows, {cells:,} cells and {size} MB. Keep only the rows and columns of your town.</source>
   <translation>{table} は大きすぎます。表の上限は {rows:,} 行、{cells:,} セル、{size} MB です。対象の市町村の行と列だけを残してください。</translation>
  </message>
  <message>
   <source>{table} lacks some small areas of these zones, which count as empty: {zones}.</source>
   <translation>{table} には次のゾーンの一部の小地域がなく、その人口は 0 とします: {zones}。</translation>
  </message>
  <message>
   <source>{table} looks like a matrix without labels, and the order of its zones is not known. Put the zone ids along its top and down its side, with the corner empty. If it is a list, give it the header from,to,demand.</source>
   <translation>{table} は見出しのない行列のようで、ゾーンの順序が分かりません。左上を空けて、上端と左端にゾーンIDを入れてください。一覧形式なら、見出し from,to,demand を付けてください。</translation>
  </message>
  <message>
   <source>{table} names none of the web's zones or small areas. It has {keys}; the zones are {zones}.</source>
   <translation>{table} には、ネットワークのゾーンや小地域が 1 つもありません。表にあるのは {keys} で、ゾーンは {zones} です。</translation>
  </message>
  <message>
   <source>{table} names {key}, which could be in any of the zones {zones}. Write the id in full, as the web has it.</source>
   <translation>{table} の {key} は、ゾーン {zones} のどれを指すか特定できません。ネットワークと同じ表記のIDで記入してください。</translation>
  </message>
  <message>
   <source>{table} needs one column of those who got on, such as boardings or count_geton. Its columns are {header}.</source>
   <translation>{table} には、乗車人数や count_geton などの乗車人数の列が1つ必要です。列は {header} です。</translation>
  </message>
  <message>
   <source>{table} says "{heading}", but trips a day are needed. Convert them.</source>
   <translation>{table} には「{heading}」とありますが、1日あたりのトリップ数が必要です。換算してください。</translation>
  </message>
  <message>
   <source>{table} says "{heading}", so the trips are divided by {days:.3g} days.</source>
   <translation>{table} には「{heading}」とあるため、トリップ数を {days:.3g} 日で割りました。</translation>
  </message>
  <message>
   <source>{table} says "{heading}", so those figures are multiplied by {multiple:,}.</source>
   <translation>{table} には「{heading}」とあるため、その値を {multiple:,} 倍しました。</translation>
  </message>
  <message>
   <source>{table} was scaled by an earlier release, and no longer gives the counted riders. Make the demand again with the counts.</source>
   <translation>{table} は以前のバージョンで補正されたもので、実績の利用者数と合わなくなっています。実績を指定して需要を作り直してください。</translation>
  </message>
  <message>
   <source>{table}, row {row}</source>
   <translation>{table} の {row} 行目</translation>
  </message>
  <message>
   <source>{table}, row {row}, is not text in {encoding}. Save it again as CSV in UTF-8, or as xlsx.</source>
   <translation>{table} の {row} 行目を {encoding} の文字として読めません。UTF-8 の CSV または xlsx で保存し直してください。</translation>
  </message>
  <message>
   <source>{table}, row {row}: a quotation mark is never closed. Remove it.</source>
   <translation>{table} の {row} 行目: 引用符が閉じられていません。削除してください。</translation>
  </message>
  <message>
   <source>{table}: all its rows lie outside the town. Is it the right file?</source>
   <translation>{table}: すべての行が町の外にあります。ファイルを確認してください。</translation>
  </message>
  <message>
   <source>{table}: each stop needs an id of its own, without a comma or colon. Correct these: {ids}.</source>
   <translation>{table}：停留所には、カンマやコロンを含まない固有の ID が必要です。次を修正してください：{ids}。</translation>
  </message>
  <message>
   <source>{table}: every place has the weight 0. Give one more.</source>
   <translation>{table}：すべての目的施設の重みが 0 です。どれかに重みを付けてください。</translation>
  </message>
  <message>
   <source>{table}: it is not clear which column counts the residents: {header}. Set {option}.</source>
   <translation>{table}：どの列が住民数か分かりません：{header}。{option} を設定してください。</translation>
  </message>
  <message>
   <source>{table}: its stops were counted on different days, so the counts of {stops} may be of one route or of all. Add a column of routes.</source>
   <translation>{table}：停留所によって調査日が異なるため、{stops} の人数が1路線分か全路線分か分かりません。路線名の列を追加してください。</translation>
  </message>
  <message>
   <source>{table}: only the latest year is used, which begins after {day}.</source>
   <translation>{table}：直近1年分（{day} より後）だけを使います。</translation>
  </message>
  <message>
   <source>{table}: rows with {values} under {columns} sum up the others, and are left out.</source>
   <translation>{table}：{columns} が {values} の行はほかの行の合計なので、除きました。</translation>
  </message>
  <message>
   <source>{table}: the boardings are read from {columns}.</source>
   <translation>{table}：乗車人数を {columns} から読みます。</translation>
  </message>
  <message>
   <source>{table}: the people of {count:,} secret cells are counted in the cells that the census merged them with.</source>
   <translation>{table}：秘匿メッシュ {count:,} 個の人口は、国勢調査の合算先メッシュに含めて数えます。</translation>
  </message>
  <message>
   <source>{table}: the residents are those under {column}.</source>
   <translation>{table}：{column} の列を住民数とします。</translation>
  </message>
  <message>
   <source>{table}: these places have no weight, and get 1: {places}.</source>
   <translation>{table}：次の目的施設は重みがないため、1 とします：{places}。</translation>
  </message>
  <message>
   <source>{table}: these places lie outside the town: {places}. Delete them, or add a column weight that says how much each place draws.</source>
   <translation>{table}: 次の目的施設は町の外にあります: {places}。削除するか、各施設の重みを示す weight 列を加えてください。</translation>
  </message>
  <message>
   <source>{table}: these rows are added to an earlier one of the same route or stop: {rows}.</source>
   <translation>{table}：次の行は、同じ路線・停留所の前の行に合算します：{rows}。</translation>
  </message>
  <message>
   <source>{table}: these rows are totals or are not boardings, and are left out: {rows}.</source>
   <translation>{table}：次の行は合計、または乗車人数以外の行のため除きます：{rows}。</translation>
  </message>
  <message>
   <source>{table}: these rows have no count, and are left out: {rows}.</source>
   <translation>{table}：次の行は人数がないため、除きます：{rows}。</translation>
  </message>
  <message>
   <source>{table}: these rows repeat an earlier one: {rows}. Delete them, or add a column that tells them apart, such as the trip, the date or the year.</source>
   <translation>{table}：次の行は前の行と重複しています：{rows}。削除するか、便・日付・年度など区別できる列を追加してください。</translation>
  </message>
  <message>
   <source>{table}: under {column}, these could each mean several: {labels}. Give their ids.</source>
   <translation>{table}：{column} の次の値には、該当するものが複数あります：{labels}。ID で指定してください。</translation>
  </message>
  <message>
   <source>{table}: under {column}, today's service has no {labels}. Their {share:.1%} of the riders are left out of that fit.</source>
   <translation>{table}：{column} の {labels} は現行の運行にありません。その利用者（{share:.1%}）は、この比較から除きます。</translation>
  </message>
  <message>
   <source>{table}: {column} is empty or withheld, and counts as 0, in rows {rows}.</source>
   <translation>{table}：次の行は {column} が空欄または秘匿のため、0 とします：{rows}。</translation>
  </message>
  <message>
   <source>{table}: {count:,} rows lie outside the town, and are left out.</source>
   <translation>{table}: 町の外にある {count:,} 行は除きます。</translation>
  </message>
  <message>
   <source>{table}: {heading} is converted to km or minutes.</source>
   <translation>{table}：{heading} を km または分に換算しました。</translation>
  </message>
  <message>
   <source>{table}: {matched} trips were matched, {inside} fell inside one zone and {unknown} named an unknown zone.</source>
   <translation>{table}: ゾーン間に対応づけたトリップは {matched}、ゾーン内々は {inside}、不明なゾーンを含むものは {unknown} です。</translation>
  </message>
  <message>
   <source>{text} Ease, alone: {gain:+.1%}.</source>
   <translation>{text}（単独での行きやすさ {gain:+.1%}）</translation>
  </message>
  <message>
   <source>{title} (continued)</source>
   <translation>{title}（続き）</translation>
  </message>
  <message>
   <source>{title} (sketch)</source>
   <translation>{title}（概略案）</translation>
  </message>
  <message>
   <source>{title} (stopped)</source>
   <translation>{title}（中断）</translation>
  </message>
  <message>
   <source>{trips:g} trips a day come to {hours:,.1f} vehicle-hours and {km:,.0f} km, with empty running.</source>
   <translation>1 日 {trips:g} 便で、回送を含めて {hours:,.1f} 台時、{km:,.0f} km です。</translation>
  </message>
  <message>
   <source>{trips} trips ({share:.1%}) are left out, because the web has no zone or small area {keys}.</source>
   <translation>ネットワークにゾーンまたは小地域 {keys} がないため、{trips} トリップ（{share:.1%}）を除外します。</translation>
  </message>
  <message>
   <source>{used} of the {count} stops are used: a route stops once in each zone.</source>
   <translation>停留所 {count} か所のうち {used} か所を使います。路線は各ゾーンで 1 回だけ止まります。</translation>
  </message>
  <message>
   <source>{version} (QGIS's own, which macOS does not let load other packages)</source>
   <translation>{version}（QGIS 同梱のもの。macOS がほかのパッケージの読み込みを許可しません）</translation>
  </message>
  <message>
   <source>{web}: {zones} zones and {links} links, {length_km:.1f} km in all.</source>
   <translation>{web}: {zones} ゾーン、{links} リンク、総延長 {length_km:.1f} km です。</translation>
  </message>
  <message>
   <source>{what} ({days})</source>
   <translation>{what}（{days}）</translation>
  </message>
  <message>
   <source>{when}, drivers are on duty for {hours:.1f} hours (the bound is {least:.1f}). Buses are in service for {service:.1f} hours, and run empty for {minutes:.0f} minutes and {km:.1f} km.</source>
   <translation>{when}の拘束時間は合計 {hours:.1f} 時間（下限は {least:.1f} 時間）です。実車は {service:.1f} 時間、回送は {minutes:.0f} 分・{km:.1f} km です。</translation>
  </message>
  <message>
   <source>{where} names route {number}, but today's routes are numbered 1 to {count}.</source>
   <translation>{where} に路線 {number} が指定されていますが、現行路線の番号は 1〜{count} です。</translation>
  </message>
  <message>
   <source>{where} names zones that are not in the web: {unknown}. Its zone ids are {known}.</source>
   <translation>{where} に、ネットワークにないゾーンがあります: {unknown}。ネットワークのゾーン ID は {known} です。</translation>
  </message>
  <message>
   <source>{where} names {first}:{second}, but the web has no link between those zones.</source>
   <translation>{where} に {first}:{second} が指定されていますが、このゾーン間にリンクはありません。</translation>
  </message>
  <message>
   <source>{where} names {name}, but several zones are called that: {zones}. Give its id.</source>
   <translation>{where}の{name}という名前のゾーンが複数あります: {zones}。IDで指定してください。</translation>
  </message>
  <message>
   <source>{who} are worse off.</source>
   <translation>{who}が不便になります。</translation>
  </message>
  <message>
   <source>{who} can now be at {place} by {early}.</source>
   <translation>{who}が、{early} までに{place}に着けるようになります。</translation>
  </message>
  <message>
   <source>{who} can now come home from {place} before lunch.</source>
   <translation>{who}が、{place}から昼までに帰れるようになります。</translation>
  </message>
  <message>
   <source>{who} can now come home from {place} by {evening}.</source>
   <translation>{who}が、{place}から {evening} までに帰れるようになります。</translation>
  </message>
  <message>
   <source>{who} can now go to {place} in the morning and come home the same day.</source>
   <translation>{who}が、午前中に{place}へ行き、その日のうちに帰れるようになります。</translation>
  </message>
  <message>
   <source>{who} get to {place} and back more easily, above all for a stay from about {start} to {end}.</source>
   <translation>{who}が、{place}へ行き帰りしやすくなります（特に {start} ごろから {end} ごろまでの用事）。</translation>
  </message>
  <message>
   <source>{wish} cannot be met: no route stops there.</source>
   <translation>{wish}は満たせません。そこに止まる系統がありません。</translation>
  </message>
  <message>
   <source>{wish} is met only in part: not by {routes}.</source>
   <translation>{wish}は、一部だけ満たしています。{routes} では満たせません。</translation>
  </message>
  <message>
   <source>{wish} is not met: no trip of {routes} could be fitted in. Lengthen the service day, add a vehicle, or allow a longer wait.</source>
   <translation>{wish}は満たせませんでした。{routes} のどの便も組み込めません。運行時間帯を広げるか、車両を増やすか、より長い待ち時間を認めてください。</translation>
  </message>
  <message>
   <source>{worse:,.0f} people are worse off in some way, of whom {cut:,.0f} are cut off from an outing that they can make now. {better:,.0f} are better off.</source>
   <translation>何らかの点で不便になる人は {worse:,.0f} 人で、そのうち {cut:,.0f} 人は、今はできる外出に行けなくなります。便利になる人は {better:,.0f} 人です。</translation>
  </message>
  <message>
   <source>{worse:,.0f} people are worse off, of whom {cut:,.0f} are cut off from an outing: {settlements}.</source>
   <translation>{worse:,.0f} 人が不便になり、うち {cut:,.0f} 人は行けなくなる外出があります: {settlements}。</translation>
  </message>
  <message>
   <source>{yes} At least half of them, every working day. {partly} Fewer, or on some days. {no} Nobody.</source>
   <translation>{yes}：半数以上の住民が平日は毎日可能。{partly}：一部の住民、または一部の曜日のみ可能。{no}：不可。</translation>
  </message>
  <message>
   <source>{zones_served} of the {zones} zones lie on a route; these do not: {names}.</source>
   <translation>{zones} ゾーンのうち {zones_served} ゾーンに路線が通ります。路線が通らないゾーンは、{names} です。</translation>
  </message>
  <message>
   <source>… (more)</source>
   <translation>…（続きを表示）</translation>
  </message>
 </context>
</TS>
