<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ja">
  <context>
    <name>busweb</name>
    <message>
      <source>* Rests on assumptions</source>
      <translation>* 仮定に基づきます</translation>
    </message>
    <message>
      <source>A brisk search does a fixed amount of work, about a second for 25 zones, and so gives the same plan on any computer. A thorough one goes on towards a proof until the time limit.</source>
      <translation>簡易探索は決まった量の計算（25 ゾーンで約 1 秒）を行うため、どのコンピュータでも同じ計画になります。詳細探索は、制限時間まで最適性の証明を目指します。</translation>
    </message>
    <message>
      <source>A plan was found for {count} vehicles: raise the range.</source>
      <translation>車両 {count} 台では計画が見つかりました。範囲を広げてください。</translation>
    </message>
    <message>
      <source>A scheduler needs Dask, which is not installed. Add it with {command}, or leave the scheduler unset to use this computer's cores.</source>
      <translation>スケジューラを使うには Dask が必要ですが、インストールされていません。{command} で追加するか、スケジューラを未設定にしてこのコンピュータのコアを使ってください。</translation>
    </message>
    <message>
      <source>A study needs a web and at least one period. Give {study} that has them, or {web} and {periods}.</source>
      <translation>スタディには、ネットワークと 1 つ以上の時点が必要です。それらを含む {study} か、{web} と {periods} を指定してください。</translation>
    </message>
    <message>
      <source>A study.toml, or the saved-study.toml of an earlier run. Options that differ from their defaults replace its own.</source>
      <translation>study.toml、または以前の実行で保存された saved-study.toml です。既定値から変えたオプションは、ファイルの値より優先されます。</translation>
    </message>
    <message>
      <source>A table with one row for each period, in order. What a row leaves empty is as in the town today.</source>
      <translation>時点を 1 行ずつ順に並べた表です。空欄の項目は現在のまちと同じになります。</translation>
    </message>
    <message>
      <source>About the same</source>
      <translation>ほぼ同じ</translation>
    </message>
    <message>
      <source>Add a period</source>
      <translation>時点を追加</translation>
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
      <source>Assumption</source>
      <translation>仮定</translation>
    </message>
    <message>
      <source>Assumption: {text}</source>
      <translation>仮定: {text}</translation>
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
      <source>Below zero, the stand-by plan carries more riders than the plan.</source>
      <translation>負の値は、代替計画の利用者数が元の計画より多いことを示します。</translation>
    </message>
    <message>
      <source>Brisk</source>
      <translation>簡易</translation>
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
      <source>Changes to today's routes</source>
      <translation>現行路線の変更</translation>
    </message>
    <message>
      <source>Chart</source>
      <translation>グラフ</translation>
    </message>
    <message>
      <source>Choose a file…</source>
      <translation>ファイルを選択…</translation>
    </message>
    <message>
      <source>Choose the web and add a column for each period, with its own closures, population, OD table or fleet. What a period leaves empty is as in the town today.</source>
      <translation>ネットワークを選び、時点ごとに列を追加して、通行止め、人口、OD表、車両数を入力します。空欄の項目は現在のまちと同じになります。</translation>
    </message>
    <message>
      <source>Closed links</source>
      <translation>通行止めのリンク</translation>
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
      <source>Compare fleet sizes</source>
      <translation>車両数の比較</translation>
    </message>
    <message>
      <source>Costs are {km:g} per km and {hour:g} per vehicle-hour, for {trips:g} round trips a day.</source>
      <translation>経費は、1 km あたり {km:g}、車両 1 時間あたり {hour:g}、1 日 {trips:g} 往復として計算しています。</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Dask スケジューラ</translation>
    </message>
    <message>
      <source>Demand factor</source>
      <translation>需要の倍率</translation>
    </message>
    <message>
      <source>Draws</source>
      <translation>ケース</translation>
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
      <source>Effort of each search</source>
      <translation>各探索の深さ</translation>
    </message>
    <message>
      <source>Even new routes leave trips slower</source>
      <translation>路線を見直しても所要時間が延びる</translation>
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
      <source>Fewest vehicles that serve every zone</source>
      <translation>全ゾーンをカバーできる最少の車両数</translation>
    </message>
    <message>
      <source>Finding the best plan for each of {count} draws</source>
      <translation>{count} ケースそれぞれの最良の計画を探しています</translation>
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
      <source>Fleet sizes</source>
      <translation>車両数の比較</translation>
    </message>
    <message>
      <source>Fleets</source>
      <translation>車両数ごとの結果</translation>
    </message>
    <message>
      <source>For each link and hazard it gives the riders lost, the zones cut off and a stand-by plan. Random draws of demand and travel time then show which links are sure and which are toss-ups.</source>
      <translation>リンクとハザードごとに、利用者の減少、孤立するゾーン、代替計画を示します。さらに需要と所要時間を無作為に変えたケースから、確実な区間と判断の分かれる区間を示します。</translation>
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
      <source>Gain over today, %</source>
      <translation>現行からの改善率（%）</translation>
    </message>
    <message>
      <source>Gains a bus</source>
      <translation>新たに運行</translation>
    </message>
    <message>
      <source>Hazard area</source>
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
      <source>How many budgets of route time to try for the fleet set under Vehicles. 0 leaves the front out.</source>
      <translation>「車両数」に指定した台数で試す、路線所要時間の上限の数です。0 にすると曲線を省きます。</translation>
    </message>
    <message>
      <source>How many times demand and link times are drawn. 0 leaves this test out.</source>
      <translation>需要とリンク所要時間を無作為に変える回数です。0 にするとこの検証を省きます。</translation>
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
      <source>If a link fails: riders affected a day</source>
      <translation>リンクが寸断されたときに影響を受ける 1 日の利用者数</translation>
    </message>
    <message>
      <source>If a link fails: riders lost a day</source>
      <translation>リンクが寸断されたときの 1 日の利用者の減少</translation>
    </message>
    <message>
      <source>If the routes stay</source>
      <translation>路線をそのままにした場合</translation>
    </message>
    <message>
      <source>In nine draws out of ten, the mean trip takes between {low:.1f} and {high:.1f} min.</source>
      <translation>9 割のケースで、平均所要時間は {low:.1f} 分から {high:.1f} 分の範囲に収まります。</translation>
    </message>
    <message>
      <source>It also finds the fewest vehicles that serve every zone, and what more route time buys with the fleet set under Vehicles. Each point has a plan in the output folder.</source>
      <translation>すべてのゾーンをカバーできる最少の車両数と、「車両数」に指定した台数で路線所要時間を増やしたときの効果も求めます。各点の計画は出力フォルダにあります。</translation>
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
      <source>Largest fleet</source>
      <translation>最大の車両数</translation>
    </message>
    <message>
      <source>Link losses</source>
      <translation>リンクの寸断</translation>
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
      <source>Links that are lost, each as two zone ids: 03:07,07:12.</source>
      <translation>通れなくなるリンクを、2 つのゾーン ID で指定します（例: 03:07,07:12）。</translation>
    </message>
    <message>
      <source>Links that differ, %</source>
      <translation>異なるリンクの割合（%）</translation>
    </message>
    <message>
      <source>Links that have a bus</source>
      <translation>バスが通るリンク</translation>
    </message>
    <message>
      <source>Links whose loss cuts zones off: {count} of {links}.</source>
      <translation>寸断されるとゾーンが孤立するリンクは、{links} 本中 {count} 本です。</translation>
    </message>
    <message>
      <source>Load the study's maps</source>
      <translation>スタディの地図を読み込む</translation>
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
      <source>Loses its bus</source>
      <translation>運行がなくなる</translation>
    </message>
    <message>
      <source>Loses its bus: the way is closed</source>
      <translation>運行がなくなる（通行止め）</translation>
    </message>
    <message>
      <source>Margin of a near-best plan</source>
      <translation>次善の計画の許容幅</translation>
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
      <source>Most routes changed in a stand-by plan</source>
      <translation>代替計画で変更する路線数の上限</translation>
    </message>
    <message>
      <source>Most stay lost, even with new routes</source>
      <translation>路線を見直しても大半は戻らない</translation>
    </message>
    <message>
      <source>Move earlier</source>
      <translation>前へ移動</translation>
    </message>
    <message>
      <source>Multiplies every trip: 0.8 is a fifth fewer.</source>
      <translation>すべてのトリップ数に掛ける値です。0.8 なら 2 割減です。</translation>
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
      <source>New routes win most of them back</source>
      <translation>路線を見直せば大半が戻る</translation>
    </message>
    <message>
      <source>New: {first} – {last}</source>
      <translation>新設: {first}～{last}</translation>
    </message>
    <message>
      <source>No Dask scheduler answers at {address}. Check that it is running, and that the address is the one that it printed, such as tcp://HOST:8786.</source>
      <translation>{address} で Dask スケジューラが応答しません。スケジューラが動いていることと、起動時に表示されたアドレス（例: tcp://HOST:8786）であることを確認してください。</translation>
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
      <source>No plan for {vehicles} vehicles. {note}</source>
      <translation>車両 {vehicles} 台の計画はありません。{note}</translation>
    </message>
    <message>
      <source>No plan was found for {count} vehicles, so there is no front of service against route time.</source>
      <translation>車両 {count} 台の計画が見つからなかったため、サービスと路線所要時間の曲線はありません。</translation>
    </message>
    <message>
      <source>No plan was found that serves every zone within the limits. These are left out: {zones}.</source>
      <translation>制約の範囲ですべてのゾーンをカバーする計画は見つかりませんでした。次のゾーンは対象外とします: {zones}。</translation>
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
      <source>No trips are left between the zones that can be reached.</source>
      <translation>到達できるゾーンの間には、トリップが残っていません。</translation>
    </message>
    <message>
      <source>Number of draws</source>
      <translation>ケース数</translation>
    </message>
    <message>
      <source>Of the plan's {links} links, {sure} are in the best plan of at least {share:.0%} of the draws.</source>
      <translation>本計画の {links} 本のリンクのうち {sure} 本は、{share:.0%} 以上のケースで最良の計画に含まれます。</translation>
    </message>
    <message>
      <source>Old routes kept</source>
      <translation>従来の路線のまま</translation>
    </message>
    <message>
      <source>People by zone or small area, such as a published projection. It scales the demand.</source>
      <translation>将来推計人口など、ゾーン別または小地域別の人口です。これに合わせて需要を増減します。</translation>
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
      <source>Plan across periods</source>
      <translation>複数時点の計画</translation>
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
      <source>Plan {number}</source>
      <translation>計画 {number}</translation>
    </message>
    <message>
      <source>Planned again</source>
      <translation>計画し直した場合</translation>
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
      <source>Points on the front</source>
      <translation>トレードオフ曲線の点の数</translation>
    </message>
    <message>
      <source>Points, lines or polygons that close roads in this period.</source>
      <translation>この時点で道路を通行止めにするポイント、ライン、またはポリゴンです。</translation>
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
      <source>Population column</source>
      <translation>人口の列</translation>
    </message>
    <message>
      <source>Population table</source>
      <translation>人口の表</translation>
    </message>
    <message>
      <source>Quicker trips</source>
      <translation>所要時間が短くなる</translation>
    </message>
    <message>
      <source>Reading period {name}</source>
      <translation>時点 {name} を読み込んでいます</translation>
    </message>
    <message>
      <source>Reading the study</source>
      <translation>スタディを読み込んでいます</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>削除</translation>
    </message>
    <message>
      <source>Results of the study</source>
      <translation>スタディの結果</translation>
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
      <source>Route that goes</source>
      <translation>廃止する路線</translation>
    </message>
    <message>
      <source>Route that stays</source>
      <translation>存続する路線</translation>
    </message>
    <message>
      <source>Route {number}</source>
      <translation>路線 {number}</translation>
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
      <source>Routes that may change (0 is today)</source>
      <translation>変更できる路線数（0 は現行）</translation>
    </message>
    <message>
      <source>Score the plan without each link in turn, and make a stand-by plan for it.</source>
      <translation>リンクを 1 本ずつ除いて計画を評価し、それぞれの代替計画を作ります。</translation>
    </message>
    <message>
      <source>Seldom: in under {share:.0%}</source>
      <translation>まれ（{share:.0%} 未満）</translation>
    </message>
    <message>
      <source>Service against route time</source>
      <translation>サービスと路線所要時間の関係</translation>
    </message>
    <message>
      <source>Set your own prices per km and per vehicle-hour under Advanced Parameters.</source>
      <translation>1 km あたりと車両 1 時間あたりの単価は、詳細パラメータで設定してください。</translation>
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
      <source>Slower trips</source>
      <translation>所要時間が長くなる</translation>
    </message>
    <message>
      <source>Smallest fleet</source>
      <translation>最小の車両数</translation>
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
      <source>Stand-by plan</source>
      <translation>代替計画</translation>
    </message>
    <message>
      <source>Stand-by routes: {name}</source>
      <translation>代替路線: {name}</translation>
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
      <source>Such as a year.</source>
      <translation>年などです。</translation>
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
      <source>Take the whole layer as one event, as with the many polygons of a flood map.</source>
      <translation>多数のポリゴンからなる浸水想定図のように、レイヤ全体を 1 つの災害として扱います。</translation>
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
      <source>That table's column for this period. Unset, it is the one with the period's name.</source>
      <translation>その表のうち、この時点の列です。未設定の場合は、時点の名前と同じ列を使います。</translation>
    </message>
    <message>
      <source>The address of a Dask cluster's scheduler, such as tcp://HOST:8786. Unset, this computer's cores are used.</source>
      <translation>Dask クラスタのスケジューラのアドレスです（例: tcp://HOST:8786）。未設定の場合は、このコンピュータのコアを使います。</translation>
    </message>
    <message>
      <source>The best plan found for a draw is {mean:.1%} better than the plan on average, and {most:.1%} at most.</source>
      <translation>各ケースで見つかった最良の計画は、本計画より平均 {mean:.1%}、最大 {most:.1%} 良い結果です。</translation>
    </message>
    <message>
      <source>The best single change replaces route {routes_dropped} with {routes_added}.</source>
      <translation>1 本だけ変更するなら、路線 {routes_dropped} を {routes_added} に置き換えるのが最も効果的です。</translation>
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
      <source>The fewest vehicles found to serve every zone that must be served: {count}. Fewer are not ruled out.</source>
      <translation>運行が必要なすべてのゾーンをカバーできた最少の車両数は {count} 台です。これより少なくできる可能性は残ります。</translation>
    </message>
    <message>
      <source>The fewest vehicles that serve every zone that must be served: {count}.</source>
      <translation>運行が必要なすべてのゾーンをカバーできる最少の車両数は {count} 台です。</translation>
    </message>
    <message>
      <source>The fleet in this period.</source>
      <translation>この時点の車両数です。</translation>
    </message>
    <message>
      <source>The link that matters most is {name}.</source>
      <translation>最も重要なリンクは {name} です。</translation>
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
      <source>The pinned route {route} can no longer run within the limits, and is released.</source>
      <translation>固定した路線 {route} は制約の範囲で運行できなくなったため、固定を解除します。</translation>
    </message>
    <message>
      <source>The plan breaks some of its limits. Its own routes are excused from them; new routes are not.</source>
      <translation>この計画は一部の制約を満たしていません。計画の路線は制約の対象外とし、新しい路線には制約を適用します。</translation>
    </message>
    <message>
      <source>The plan under {count} draws of demand and travel time</source>
      <translation>需要と所要時間を変えた {count} ケースでの計画の成績</translation>
    </message>
    <message>
      <source>The same seed gives the same draws.</source>
      <translation>シードが同じなら、同じケースになります。</translation>
    </message>
    <message>
      <source>The smallest change that helps replaces routes {routes_dropped} with {routes_added}.</source>
      <translation>効果のある最小の変更は、路線 {routes_dropped} を {routes_added} に置き換えることです。</translation>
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
      <source>The study is saved in the output folder as saved-study.toml. To run it again, choose that file as the study file and leave the rest as it is.</source>
      <translation>スタディは出力フォルダに saved-study.toml として保存されます。再実行するには、このファイルをスタディファイルに選び、ほかの項目はそのままにします。</translation>
    </message>
    <message>
      <source>The town's web, where no study file gives it.</source>
      <translation>スタディファイルで指定しない場合の、まちのネットワークです。</translation>
    </message>
    <message>
      <source>There is no key {unknown}. The keys are {known}.</source>
      <translation>{unknown} というキーはありません。使えるキーは {known} です。</translation>
    </message>
    <message>
      <source>There is one search for each draw, and for each link that the plan uses.</source>
      <translation>探索は、ケースごと、および計画が使うリンクごとに 1 回行います。</translation>
    </message>
    <message>
      <source>There is one vehicle for each of today's routes. Each step has a map of the routes that go and come, and a plan of its own. If today's routes break the limits, excuse them under Advanced Parameters to compare like with like.</source>
      <translation>車両は現行路線 1 本につき 1 台です。段階ごとに、廃止・新設される路線の地図と計画ができます。現行路線が制約を満たさない場合は、同じ条件で比べられるよう、詳細パラメータで制約の対象外にしてください。</translation>
    </message>
    <message>
      <source>These zones are cut off, and need not be served: {zones}.</source>
      <translation>次のゾーンは孤立するため、運行の対象外とします: {zones}。</translation>
    </message>
    <message>
      <source>These zones had no population to scale from, so their trips stay as they are: {zones}.</source>
      <translation>次のゾーンには基準となる人口がないため、トリップ数を増減しません: {zones}。</translation>
    </message>
    <message>
      <source>They load as one group. Tick one map at a time.</source>
      <translation>1 つのグループとして読み込まれます。地図は 1 つずつ表示してください。</translation>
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
      <source>Thorough</source>
      <translation>詳細</translation>
    </message>
    <message>
      <source>Time limit of each search</source>
      <translation>各探索の制限時間</translation>
    </message>
    <message>
      <source>Today's routes break limits that every changed plan must keep, so a change may score worse than today. To compare like with like, turn on {option}.</source>
      <translation>現行路線は、変更後の計画が守るべき制約を満たしていないため、変更すると現行より評価が下がることがあります。同じ条件で比べるには、{option} をオンにしてください。</translation>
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
      <source>Trading route time against service, with {count} vehicles</source>
      <translation>車両 {count} 台で、路線所要時間とサービスの関係を調べています</translation>
    </message>
    <message>
      <source>Trips a day for the periods that have no table of their own. Unset, they are estimated from population.</source>
      <translation>独自のOD表がない時点で使う、1 日のトリップ数です。未設定の場合は人口から推計します。</translation>
    </message>
    <message>
      <source>Vehicles (a dash: no plan)</source>
      <translation>車両数（– は計画なし）</translation>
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
      <source>What is assumed, not known. The results repeat it.</source>
      <translation>事実ではなく仮定した内容です。結果にも表示されます。</translation>
    </message>
    <message>
      <source>What knowing the future would add</source>
      <translation>将来が分かっていた場合の改善</translation>
    </message>
    <message>
      <source>What more route time buys, with {count} vehicles</source>
      <translation>路線所要時間を増やしたときの効果（車両 {count} 台）</translation>
    </message>
    <message>
      <source>What the plan achieves</source>
      <translation>本計画の成績</translation>
    </message>
    <message>
      <source>With every fleet</source>
      <translation>どの車両数でも運行</translation>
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
      <source>Worse by, %</source>
      <translation>悪化率（%）</translation>
    </message>
    <message>
      <source>Writing the results</source>
      <translation>結果を書き出しています</translation>
    </message>
    <message>
      <source>Zone boundary</source>
      <translation>ゾーン境界</translation>
    </message>
    <message>
      <source>Zones are cut off</source>
      <translation>孤立するゾーンが出る</translation>
    </message>
    <message>
      <source>Zones that win and lose</source>
      <translation>便利になるゾーンと不便になるゾーン</translation>
    </message>
    <message>
      <source>the scheduler has gone</source>
      <translation>スケジューラとの接続が切れました</translation>
    </message>
    <message>
      <source>{cut} of {count} runs ended at the time limit. With a longer limit or a faster computer their plans may be better.</source>
      <translation>{count} 件の探索のうち {cut} 件は制限時間で終了しました。制限時間を延ばすか、より速いコンピュータを使うと、計画が良くなる可能性があります。</translation>
    </message>
    <message>
      <source>{file} has all {count} rows.</source>
      <translation>全 {count} 行は {file} にあります。</translation>
    </message>
    <message>
      <source>{kept} of {count} runs had been finished earlier, and were reused.</source>
      <translation>{count} 件の探索のうち {kept} 件は、以前に完了した結果を再利用しました。</translation>
    </message>
    <message>
      <source>{name} (assumed)</source>
      <translation>{name}（仮定）</translation>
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
      <source>{name} rests on an assumption: {assumption}</source>
      <translation>{name} は次の仮定に基づきます: {assumption}</translation>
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
      <source>{name}: the other trips take {extra_min_stay:+.1f} min if the routes stay, and {extra_min_replan:+.1f} min with the stand-by plan.</source>
      <translation>{name}: 残るトリップの所要時間の変化は、路線をそのままにすると {extra_min_stay:+.1f} 分、代替計画では {extra_min_replan:+.1f} 分です。</translation>
    </message>
    <message>
      <source>{name}: these old routes are cut, and are scored as the pieces that can still run: {routes_cut}.</source>
      <translation>{name}: 次の従来の路線は寸断されるため、運行できる区間だけで評価しています: {routes_cut}。</translation>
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
      <source>{name}: {vehicles} routes of {route_min:.1f} min in all carry {riders:.1f} riders a day, with a mean trip of {mean_trip_min:.1f} min.</source>
      <translation>{name}: {vehicles} 路線（合計 {route_min:.1f} 分）で、1 日 {riders:.1f} 人が利用し、平均所要時間は {mean_trip_min:.1f} 分です。</translation>
    </message>
    <message>
      <source>{name}: {vehicles} routes of {route_min:.1f} min in all carry {riders:.1f} riders a day.</source>
      <translation>{name}: {vehicles} 路線（合計 {route_min:.1f} 分）で、1 日 {riders:.1f} 人が利用します。</translation>
    </message>
    <message>
      <source>{option} must be text in quotation marks, or a list, not {value}.</source>
      <translation>{option} は、{value} ではなく、引用符で囲んだ文字列かリストにしてください。</translation>
    </message>
    <message>
      <source>{path} cannot be laid over the web, because one of the two has no coordinate system.</source>
      <translation>{path} とネットワークのどちらかに座標系がないため、重ね合わせられません。</translation>
    </message>
    <message>
      <source>{path} cannot be read as a study: {reason}. Text needs quotation marks, and paths need / in place of \.</source>
      <translation>{path} をスタディとして読めません: {reason}。文字列は引用符で囲み、パスには \ の代わりに / を使ってください。</translation>
    </message>
    <message>
      <source>{path} has no field {name}. Its fields are {fields}.</source>
      <translation>{path} にフィールド {name} はありません。あるフィールドは {fields} です。</translation>
    </message>
    <message>
      <source>{path} is not UTF-8 text. Save the study file as UTF-8.</source>
      <translation>{path} は UTF-8 のテキストではありません。スタディファイルを UTF-8 で保存してください。</translation>
    </message>
    <message>
      <source>{path} makes {count} separate hazards, and the limit is {most}. Group them with {field}, or turn on {together}.</source>
      <translation>{path} は {count} 件のハザードになりますが、上限は {most} 件です。{field} でまとめるか、{together} をオンにしてください。</translation>
    </message>
    <message>
      <source>{path}, period {number}</source>
      <translation>{path} の {number} 番目の時点</translation>
    </message>
    <message>
      <source>{place}: {fault}</source>
      <translation>{place}: {fault}</translation>
    </message>
    <message>
      <source>{role}: {path} has no shapes.</source>
      <translation>{role}: {path} には図形がありません。</translation>
    </message>
    <message>
      <source>{table} has more than one row for {keys}. Keep one row for each place.</source>
      <translation>{table} には {keys} の行が複数あります。1 つの場所につき 1 行にしてください。</translation>
    </message>
    <message>
      <source>{table} has no figure for these zones, which keep their population: {zones}.</source>
      <translation>{table} には次のゾーンの値がないため、人口は元のままとします: {zones}。</translation>
    </message>
    <message>
      <source>{table} has places that are not in the web, which are left out: {keys}.</source>
      <translation>{table} の次の場所はネットワークにないため、除外します: {keys}。</translation>
    </message>
    <message>
      <source>{table} lacks some small areas of these zones, which count as empty: {zones}.</source>
      <translation>{table} には次のゾーンの一部の小地域がなく、その人口は 0 とします: {zones}。</translation>
    </message>
    <message>
      <source>{table} names none of the web's zones or small areas. It has {keys}; the zones are {zones}.</source>
      <translation>{table} には、ネットワークのゾーンや小地域が 1 つもありません。表にあるのは {keys} で、ゾーンは {zones} です。</translation>
    </message>
  </context>
</TS>