<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ja">
  <context>
    <name>busweb</name>
    <message>
      <source>A page for each route</source>
      <translation>路線別の詳細</translation>
    </message>
    <message>
      <source>A plan was made for each number of vehicles.</source>
      <translation>車両数ごとに計画を作成しました。</translation>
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
      <source>All {zones} zones lie on a route.</source>
      <translation>{zones} ゾーンのすべてに路線が通ります。</translation>
    </message>
    <message>
      <source>Arrival, min</source>
      <translation>到着（分）</translation>
    </message>
    <message>
      <source>As the town changes</source>
      <translation>まちの変化と路線再編</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>前提条件</translation>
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
      <source>Bound on the objective</source>
      <translation>目的関数の限界値</translation>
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
      <source>By its objective, the plan is {gain:.1%} better than today's routes.</source>
      <translation>目的関数で比べると、本計画は現行路線より {gain:.1%} 優れています。</translation>
    </message>
    <message>
      <source>By its objective, the plan is {gain:.1%} worse than today's routes.</source>
      <translation>目的関数で比べると、本計画は現行路線より {gain:.1%} 劣ります。</translation>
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
      <source>Contents</source>
      <translation>目次</translation>
    </message>
    <message>
      <source>Cost a day</source>
      <translation>1 日の運行経費</translation>
    </message>
    <message>
      <source>Cost per rider</source>
      <translation>利用者 1 人あたりの経費</translation>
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
      <source>Demand and travel times were drawn {count} times, and the best plan was sought for each draw.</source>
      <translation>需要と所要時間を {count} 通り無作為に生成し、それぞれについて最良の計画を探索しました。</translation>
    </message>
    <message>
      <source>Demand comes from an OD table.</source>
      <translation>需要は OD表によります。</translation>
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
      <source>Difference</source>
      <translation>増減</translation>
    </message>
    <message>
      <source>Distance, km</source>
      <translation>距離（km）</translation>
    </message>
    <message>
      <source>Each failure was tried on its own: first with the routes as they are, then with a stand-by plan made for it.</source>
      <translation>寸断を 1 件ずつ想定し、路線をそのままにした場合と、その寸断に備えた代替計画の場合を計算しました。</translation>
    </message>
    <message>
      <source>Each period is planned from the one before, and compared with keeping the old routes.</source>
      <translation>各時点の計画は直前の時点の計画をもとに作成し、旧路線を維持した場合と比較しています。</translation>
    </message>
    <message>
      <source>Each zone has one stop, and routes run both ways.</source>
      <translation>停留所は各ゾーンに 1 か所とし、路線は往復で運行します。</translation>
    </message>
    <message>
      <source>End to end, the routes take {route_min:,.0f} minutes in all. At {round_trips:g} round trips on each, they cost {daily_cost:,.0f} a day to run.</source>
      <translation>各路線の片道の所要時間は、合計 {route_min:,.0f} 分です。それぞれ 1 日 {round_trips:g} 往復すると、1 日の運行経費は {daily_cost:,.0f} です。</translation>
    </message>
    <message>
      <source>English</source>
      <translation>英語</translation>
    </message>
    <message>
      <source>Estimated</source>
      <translation>推計</translation>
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
      <source>Exporting the PDF</source>
      <translation>PDF をエクスポートしています</translation>
    </message>
    <message>
      <source>Failures</source>
      <translation>寸断の影響</translation>
    </message>
    <message>
      <source>Figure</source>
      <translation>指標</translation>
    </message>
    <message>
      <source>Fleet size</source>
      <translation>車両数の検討</translation>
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
      <source>From</source>
      <translation>起点</translation>
    </message>
    <message>
      <source>From an OD table</source>
      <translation>OD表による</translation>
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
      <source>Hazard areas</source>
      <translation>ハザード区域</translation>
    </message>
    <message>
      <source>Hills</source>
      <translation>山地</translation>
    </message>
    <message>
      <source>How sure it is</source>
      <translation>結果の確かさ</translation>
    </message>
    <message>
      <source>If a road is lost</source>
      <translation>道路が寸断された場合</translation>
    </message>
    <message>
      <source>In nine draws out of ten, the plan carries between {low:.1f} and {high:.1f} riders a day.</source>
      <translation>9 割のケースで、本計画の利用者数は 1 日 {low:.1f} 人から {high:.1f} 人の範囲に収まります。</translation>
    </message>
    <message>
      <source>In this plan</source>
      <translation>本計画での扱い</translation>
    </message>
    <message>
      <source>Japanese</source>
      <translation>日本語</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>言語</translation>
    </message>
    <message>
      <source>Laying out the pages</source>
      <translation>ページをレイアウトしています</translation>
    </message>
    <message>
      <source>Length, km</source>
      <translation>路線長（km）</translation>
    </message>
    <message>
      <source>Limits that these routes break</source>
      <translation>満たしていない制約</translation>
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
      <source>Links of unknown length are costed by their time alone.</source>
      <translation>長さが不明なリンクの経費は、所要時間だけから計算しています。</translation>
    </message>
    <message>
      <source>Links that gain a bus: {links_gained}; that lose it: {links_lost}; that keep it: {links_kept}.</source>
      <translation>バスが新たに通るリンクは {links_gained} 本、通らなくなるリンクは {links_lost} 本、引き続き通るリンクは {links_kept} 本です。</translation>
    </message>
    <message>
      <source>Links that matter</source>
      <translation>重要なリンク</translation>
    </message>
    <message>
      <source>Load on the busiest link</source>
      <translation>最大区間輸送量</translation>
    </message>
    <message>
      <source>Main road</source>
      <translation>幹線道路</translation>
    </message>
    <message>
      <source>Make the PDF</source>
      <translation>PDF を作成する</translation>
    </message>
    <message>
      <source>Minutes added to the mean trip</source>
      <translation>平均所要時間の増加（分）</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <source>Name of the print layout</source>
      <translation>印刷レイアウトの名前</translation>
    </message>
    <message>
      <source>No demand</source>
      <translation>需要なし</translation>
    </message>
    <message>
      <source>No route</source>
      <translation>路線なし</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>順番</translation>
    </message>
    <message>
      <source>Nobody changes buses, and the longer a ride, the smaller the share of travellers who take it.</source>
      <translation>乗換はしないものとし、乗車時間が長いほどバスを選ぶ人の割合は下がります。</translation>
    </message>
    <message>
      <source>Node</source>
      <translation>ノード</translation>
    </message>
    <message>
      <source>Not served</source>
      <translation>運行なし</translation>
    </message>
    <message>
      <source>Numbers of riders are a model's results, not counts; they serve best to compare one plan with another.</source>
      <translation>利用者数はモデルによる計算値で、実測値ではありません。計画どうしの比較に使うのが適切です。</translation>
    </message>
    <message>
      <source>Of {trips} trips a day between zones, the buses carry {riders}, or {share:.0%}.</source>
      <translation>ゾーン間の 1 日 {trips} トリップのうち、{riders} トリップ（{share:.0%}）をバスが運びます。</translation>
    </message>
    <message>
      <source>On a route, no riders</source>
      <translation>路線あり・利用者なし</translation>
    </message>
    <message>
      <source>Other road</source>
      <translation>その他の道路</translation>
    </message>
    <message>
      <source>PDF files (*.pdf)</source>
      <translation>PDF ファイル (*.pdf)</translation>
    </message>
    <message>
      <source>Pages</source>
      <translation>ページ数</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>用紙</translation>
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
      <source>Period</source>
      <translation>時点</translation>
    </message>
    <message>
      <source>Periods</source>
      <translation>時点</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>人口</translation>
    </message>
    <message>
      <source>Printed under every map: where the zones, roads and demand come from, as their licences ask.</source>
      <translation>すべての地図の下に印刷されます。ゾーン・道路・需要の出典を、ライセンスに従って記入してください。</translation>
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
      <source>Railway</source>
      <translation>鉄道</translation>
    </message>
    <message>
      <source>Reading the plan</source>
      <translation>計画を読み込んでいます</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>報告書</translation>
    </message>
    <message>
      <source>Riders a day, both ways</source>
      <translation>1 日の利用者数（両方向）</translation>
    </message>
    <message>
      <source>Riders back</source>
      <translation>逆方向の利用者数</translation>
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
      <source>Roads</source>
      <translation>道路</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>路線</translation>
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
      <source>Route {name}: {ends}</source>
      <translation>路線 {name}：{ends}</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>路線</translation>
    </message>
    <message>
      <source>Routes with the same stops: {names}.</source>
      <translation>同じ停留所を通る路線: {names}</translation>
    </message>
    <message>
      <source>Routes: {name}</source>
      <translation>路線：{name}</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>項目</translation>
    </message>
    <message>
      <source>Share of demand carried</source>
      <translation>バス分担率</translation>
    </message>
    <message>
      <source>Stays, as route {name}</source>
      <translation>路線 {name} として存続</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>停留所</translation>
    </message>
    <message>
      <source>Stops</source>
      <translation>停留所</translation>
    </message>
    <message>
      <source>Stops of this route</source>
      <translation>この路線の停留所</translation>
    </message>
    <message>
      <source>Straight link, along no road</source>
      <translation>直線リンク（道路なし）</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>概要</translation>
    </message>
    <message>
      <source>Sure links and toss-ups</source>
      <translation>確実な区間と判断の分かれる区間</translation>
    </message>
    <message>
      <source>Terminal</source>
      <translation>起終点</translation>
    </message>
    <message>
      <source>That cost rests on placeholder prices in yen, not on local ones.</source>
      <translation>この経費は仮の単価（円）によるもので、地域の実際の単価ではありません。</translation>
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
      <source>The background layer {path} cannot be opened.</source>
      <translation>背景レイヤ {path} を開けません。</translation>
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
      <source>The cost per rider is lowest with {vehicles} vehicles, at {cost_per_rider:,.1f}.</source>
      <translation>利用者 1 人あたりの経費は {vehicles} 台のときに最も低く、{cost_per_rider:,.1f} です。</translation>
    </message>
    <message>
      <source>The failures that matter most</source>
      <translation>影響の大きい寸断</translation>
    </message>
    <message>
      <source>The gap is the most by which another plan could be better.</source>
      <translation>ギャップは、別の計画によって改善できる余地の上限です。</translation>
    </message>
    <message>
      <source>The larger a circle, the more people change buses at its stop.</source>
      <translation>円が大きいほど、その停留所で乗り換える人が多いことを表します。</translation>
    </message>
    <message>
      <source>The limits allow {candidates:,} different routes.</source>
      <translation>制約を満たす候補路線は {candidates:,} 通りあります。</translation>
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
      <source>The old routes would carry {kept_riders:,.1f} trips a day, and the new ones carry {riders:,.1f}.</source>
      <translation>旧路線のままでは 1 日 {kept_riders:,.1f} トリップ、新しい路線では {riders:,.1f} トリップを運びます。</translation>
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
      <source>The print layout stays in the project, under Project &gt; Layouts, where you can edit it and export it again. Its layers are in an unticked group, and in a folder beside the PDF.</source>
      <translation>印刷レイアウトはプロジェクトに残り、「プロジェクト &gt; レイアウト」から編集して再エクスポートできます。そのレイヤはチェックの外れたグループにあり、データは PDF の隣のフォルダにあります。</translation>
    </message>
    <message>
      <source>The project {path} could not be written: {reason}</source>
      <translation>プロジェクト {path} を書き込めませんでした: {reason}</translation>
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
      <source>The report's language. Unset, it is that of the messages.</source>
      <translation>報告書の言語です。未設定の場合は、メッセージと同じ言語になります。</translation>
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
      <source>The size of the pages.</source>
      <translation>ページの大きさです。</translation>
    </message>
    <message>
      <source>The stress test was made of another plan than the report's.</source>
      <translation>このストレステストは、本報告書とは別の計画について行われたものです。</translation>
    </message>
    <message>
      <source>The style of {layer} could not be loaded: {reason}</source>
      <translation>{layer} のスタイルを読み込めませんでした: {reason}</translation>
    </message>
    <message>
      <source>The wider a band, the more riders pass between its two zones.</source>
      <translation>帯が太いほど、ゾーン間を通過する利用者が多いことを表します。</translation>
    </message>
    <message>
      <source>The zones with the least service</source>
      <translation>サービス水準の低いゾーン</translation>
    </message>
    <message>
      <source>These routes were given and scored. No search was made for better ones, so there is no gap to report.</source>
      <translation>これは与えられた路線を評価した結果です。より良い路線の探索は行っていないため、ギャップはありません。</translation>
    </message>
    <message>
      <source>They are home to {population:,.0f} people.</source>
      <translation>対象人口は {population:,.0f} 人です。</translation>
    </message>
    <message>
      <source>This plan</source>
      <translation>本計画</translation>
    </message>
    <message>
      <source>This route</source>
      <translation>この路線</translation>
    </message>
    <message>
      <source>Time, min</source>
      <translation>所要時間（分）</translation>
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
      <source>Today's routes</source>
      <translation>現行路線</translation>
    </message>
    <message>
      <source>Today's routes take {route_min:,.0f} minutes and carry {riders} trips a day. Routes that are new or changed: {changes} of {count}.</source>
      <translation>現行路線の所要時間は合計 {route_min:,.0f} 分で、1 日に {riders} トリップを運びます。本計画では、{count} 路線のうち {changes} 路線が新設または変更になります。</translation>
    </message>
    <message>
      <source>Total length, km</source>
      <translation>総路線長（km）</translation>
    </message>
    <message>
      <source>Trips a day, by any mode</source>
      <translation>1 日のトリップ数（全交通手段）</translation>
    </message>
    <message>
      <source>Trips by bus</source>
      <translation>バス利用トリップ数</translation>
    </message>
    <message>
      <source>Trips from and to the zone</source>
      <translation>発着トリップ数</translation>
    </message>
    <message>
      <source>Unset, it is "Bus route plan".</source>
      <translation>未設定の場合は「バス路線計画」です。</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>値</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>水域</translation>
    </message>
    <message>
      <source>What changes</source>
      <translation>変更点</translation>
    </message>
    <message>
      <source>What fails</source>
      <translation>寸断箇所</translation>
    </message>
    <message>
      <source>What the plan does</source>
      <translation>計画の概要</translation>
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
      <source>With fewer than {vehicles}, none was found that meets the limits.</source>
      <translation>{vehicles} 台未満では、制約を満たす計画は見つかりませんでした。</translation>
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
      <source>Write a plan's report as a PDF, with its tables as a workbook. The PDF needs QGIS.</source>
      <translation>計画の報告書を PDF に、その表をワークブックに出力します。PDF の作成には QGIS が必要です。</translation>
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
      <source>Writing the tables and layers</source>
      <translation>表とレイヤを書き込んでいます</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>はい</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>ゾーン</translation>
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
      <source>Zones cut off</source>
      <translation>孤立するゾーン</translation>
    </message>
    <message>
      <source>Zones served</source>
      <translation>運行のあるゾーン数</translation>
    </message>
    <message>
      <source>the zones, roads and demand given to busweb</source>
      <translation>busweb に入力されたゾーン・道路・需要のデータ</translation>
    </message>
    <message>
      <source>{heading} (estimated)</source>
      <translation>{heading}（推計）</translation>
    </message>
    <message>
      <source>{name} assumes: {assumption}</source>
      <translation>{name} の仮定: {assumption}</translation>
    </message>
    <message>
      <source>{name}: {note}</source>
      <translation>{name}: {note}</translation>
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
      <source>{option} must be a file name that ends in .pdf, not {value}.</source>
      <translation>{option} には、{value} ではなく .pdf で終わるファイル名を指定してください。</translation>
    </message>
    <message>
      <source>{path} has been changed, and cannot be read. Run the study again.</source>
      <translation>{path} は変更されていて読み込めません。スタディをもう一度実行してください。</translation>
    </message>
    <message>
      <source>{path} has no layer {layer}.</source>
      <translation>{path} にレイヤ {layer} がありません。</translation>
    </message>
    <message>
      <source>{path} was written by another release of busweb. Make the report again.</source>
      <translation>{path} は別のバージョンの busweb で作成されています。報告書を作り直してください。</translation>
    </message>
    <message>
      <source>{population_served:,.0f} people live in a zone with a stop, and {without:,.0f} in a zone without.</source>
      <translation>停留所のあるゾーンの人口は {population_served:,.0f} 人、ないゾーンの人口は {without:,.0f} 人です。</translation>
    </message>
    <message>
      <source>{routes} routes serve {zones_served} zones and carry {riders:,.0f} riders a day.</source>
      <translation>{routes} 路線で {zones_served} ゾーンをカバーし、1 日に {riders:,.0f} 人を運びます。</translation>
    </message>
    <message>
      <source>{title} (continued)</source>
      <translation>{title}（続き）</translation>
    </message>
    <message>
      <source>{zones_served} of the {zones} zones lie on a route; these do not: {names}.</source>
      <translation>{zones} ゾーンのうち {zones_served} ゾーンに路線が通ります。路線が通らないゾーンは、{names} です。</translation>
    </message>
  </context>
</TS>